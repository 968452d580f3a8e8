      N=1
      IF (N.GT.0) IF (N-1) 10,20,10
   10 N=9
   20 WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
C>  1
