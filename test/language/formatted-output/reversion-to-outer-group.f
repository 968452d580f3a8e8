      WRITE(6,10) (I,I=1,7)
   10 FORMAT(2H A,I2,(2H B,2(I2),1HC))
      END
C> A 1 B 2 3C
C> B 4 5C
C> B 6 7C
