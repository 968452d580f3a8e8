      X=1.0+.TRUE.
      END
C! 1:12 error: + cannot take a LOGICAL operand
C= machine kdf9
