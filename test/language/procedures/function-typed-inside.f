      INTEGER F
      WRITE(6,901) F(2.5)
  901 FORMAT(1X,I2)
      END
      FUNCTION F(X)
      INTEGER F
      F=X*3
      END
C>  7
