      DIMENSION K(2)
      K(1)=7
      N=0
      WRITE(6,901) (K(I),I=1,N)
  901 FORMAT(1X,2I2)
      END
C! 4:26 note: this DO starts beyond
C>  7
C? FORTRAN IV runs a DO at least once.
