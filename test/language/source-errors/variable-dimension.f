      DIMENSION A(K)
      END
C! 1:19 warning: K is never given a value
C! 1:19 error: A is not a dummy argument, so its dimensions must be constants
