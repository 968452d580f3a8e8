      WRITE(6,901) NINE()
  901 FORMAT(1X,I2)
      END
      FUNCTION NINE()
      NINE=9
      END
C>  9
