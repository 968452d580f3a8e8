      WRITE(6,901) 5,1/J
  901 FORMAT(1X,2I2)
      END
C! 1:24 warning: J is never given a value
C! 1:23 error: integer division by zero
C>  5
