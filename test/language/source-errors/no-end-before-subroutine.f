      CALL S
      SUBROUTINE S
      END
C! 1:7 error: the main program has no END
