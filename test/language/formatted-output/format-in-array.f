      DIMENSION F(3)
      DATA F/4H(1X,,4HF5.1,4H,I2)/
      WRITE(6,F) 2.5,3
      END
C>   2.5 3
