      WRITE(6,10) 1,2
   10 FORMAT(/I2//I2/)
      END
C>
C> 1
C>
C> 2
C>
