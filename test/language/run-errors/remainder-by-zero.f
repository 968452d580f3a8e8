      I=MOD(5,J)
      END
C! 1:15 warning: J is never given a value
C! 1:9 error: integer division by zero
