      DIMENSION A(2)
      WRITE TAPE 2, 1.5,2.5
      END FILE 2
      REWIND 2
      READ TAPE 2, (A(I),I=1,2)
      WRITE(6,901) A
  901 FORMAT(1X,2F4.1)
      END
C>  1.5 2.5
C? gfortran lacks FORTRAN II.
