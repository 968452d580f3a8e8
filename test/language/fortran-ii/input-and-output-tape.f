      N=5
      READ INPUT TAPE N, 10, I
   10 FORMAT(I3)
      WRITE OUTPUT TAPE 6, 10, I
      END
C< 12
C> 12
C? gfortran lacks FORTRAN II.
