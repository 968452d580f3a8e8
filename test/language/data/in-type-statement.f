      INTEGER K(3)/1,2*5/,N/7/
      REAL*8 D/2.5D0/
      WRITE(6,901) K,N,D
  901 FORMAT(1X,4I2,F4.1)
      END
C>  1 5 5 7 2.5
