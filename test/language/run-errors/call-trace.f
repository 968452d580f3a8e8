      CALL OUTER(0)
      END
      SUBROUTINE OUTER(N)
      K=INNER(N)
      END
      FUNCTION INNER(N)
      INNER=1/N
      END
C! 7:14 error: integer division by zero | in INNER at 7, OUTER at 4, the main program at 1
