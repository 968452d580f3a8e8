      CALL FILL(3)
      END
      SUBROUTINE FILL(N)
      DIMENSION W(0:N,2), NEXT(N)
      NEXT(1)=1
      DO 10 I=0,N+1
   10 W(I,2)=I
      END
C! 7:7 error: W(4,2) is outside the storage of W
C= std f77
