      WRITE(6,901) N
  901 FORMAT(1X,I2)
      DATA N/4/
      END
C>  4
