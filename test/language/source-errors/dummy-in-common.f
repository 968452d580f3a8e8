      END
      SUBROUTINE S(X)
      COMMON X
      END
C! 3:14 error: X is a dummy argument, so it cannot be in COMMON
