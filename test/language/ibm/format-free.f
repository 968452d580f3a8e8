C     WATFOR's forms leave the program FORTRAN IV, with its wide words.
      READ, I,J
      PRINT, I*J
      END
C<100000 300000
C> 30000000000
C? gfortran lacks WATFOR's forms.
