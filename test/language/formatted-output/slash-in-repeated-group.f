      WRITE(6,10) 1
   10 FORMAT(I2,2(/),4H END)
      END
C> 1
C>
C> END
