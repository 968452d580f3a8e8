      CALL FIRST(N)
      CALL LATER(N)
      WRITE(6,901) N
  901 FORMAT(1X,I3)
      END
      SUBROUTINE FIRST(N)
      N=N+10
      ENTRY LATER(N)
      N=N+1
      END
C>  12
