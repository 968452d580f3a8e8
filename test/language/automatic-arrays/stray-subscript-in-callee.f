      CALL OWN(3)
      END
      SUBROUTINE OWN(N)
      DIMENSION W(N)
      CALL SET(W(2),N)
      END
      SUBROUTINE SET(A,N)
      DIMENSION A(*)
      A(N)=1.5
      END
C! 9:7 error: A(3) is outside the array that was passed as A
