      DIMENSION A(2)
      COMMON A
      INTEGER A
      A(2)=7.9
      WRITE(6,901) A(2)
  901 FORMAT(1X,I2)
      END
C>  7
