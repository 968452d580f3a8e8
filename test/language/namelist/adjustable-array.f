      END
      SUBROUTINE GET(A,N)
      DIMENSION A(N)
      NAMELIST /G/ A
      READ(5,G)
      END
C! 4:20 error: the size of A is not fixed
