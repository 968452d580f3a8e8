      I=MOD(5,J)
      END
C! 1:9 error: integer division by zero
