      X=0.0
      IF (-X) 10,20,10
   10 N=5
   20 WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
C>  0
