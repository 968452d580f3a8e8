      WRITE(6,10)
   10 FORMAT(' N =',$)
      WRITE(6,20) 5
   20 FORMAT(I2)
      END
C> N = 5
