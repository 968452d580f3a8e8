      CALL SETUP(6)
      CALL APPLY(7,K)
      WRITE(6,10) K
   10 FORMAT(1X,I3)
      STOP
      END
      SUBROUTINE SETUP(N)
      MULT=N
      RETURN
      ENTRY APPLY(I,J)
      J=MULT*I
      RETURN
      END
C>  42
