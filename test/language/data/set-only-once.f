      CALL NEXT
      CALL NEXT
      END
      SUBROUTINE NEXT
      DATA N/10/
      N=N+1
      WRITE(6,901) N
  901 FORMAT(1X,I3)
      END
C>  11
C>  12
