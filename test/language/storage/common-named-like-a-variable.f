      COMMON /N/ N
      N=3
      WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
C>  3
