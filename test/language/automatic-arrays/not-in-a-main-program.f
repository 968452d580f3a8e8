      COMMON N
      DIMENSION A(N)
      A(1)=0
      END
C! 2:19 error: A is not a dummy argument, so its dimensions must be constants
