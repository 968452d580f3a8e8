      CALL A
      END
      SUBROUTINE A
      CALL B
      END
      SUBROUTINE B
      CALL A
      END
C! 7:12 error: A is called again before it has returned...RECURSIVE
