      CHARACTER A*4,B(4)
      COMMON /T/ A
      EQUIVALENCE (A,B)
      A='WXYZ'
      B(2)='-'
      CALL SHOW
      END
      SUBROUTINE SHOW
      CHARACTER*2 P,Q
      COMMON /T/ P,Q
      WRITE(6,901) Q,P
  901 FORMAT(1X,A,1X,A)
      END
C> YZ W-
