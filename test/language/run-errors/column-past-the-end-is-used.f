      DIMENSION A(5,2),B(9)
      J=3
      CALL CLEAR(A(3,J))
      END
      SUBROUTINE CLEAR(X)
      DIMENSION X(1)
      X(1)=0.
      END
C! 7:7 error: X(1) is outside the array that was passed as X
