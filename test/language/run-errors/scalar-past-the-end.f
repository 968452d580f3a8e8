      DIMENSION A(5,2)
      J=3
      CALL CLEAR(A(3,J))
      END
      SUBROUTINE CLEAR(X)
      X=0.
      END
C! 3:18 error: A(3,3) is outside the storage of A
