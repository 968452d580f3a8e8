      PARAMETER (M=1)
      DO 10 I=2,M
   10 N=1
      WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
C! 2:13 note: this DO starts beyond
C= std f66
C>  1
C? FORTRAN IV runs a DO at least once.
