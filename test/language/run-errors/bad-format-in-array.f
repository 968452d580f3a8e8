      DATA F/4H(I2,/
      WRITE(6,F) 1
      END
C! 2:7 error: bad format at its character
