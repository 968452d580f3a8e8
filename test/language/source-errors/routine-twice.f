      END
      SUBROUTINE S
      END
      SUBROUTINE S
      END
C! 4:18 error: S is already defined, at test.f:2
