      DIMENSION A(3)
      CALL S(A(2))
      END
      SUBROUTINE S(B)
      DIMENSION B(1)
      DO 10 I=1,3
   10 B(I)=0.
      END
C! 7:7 error: B(3) is outside the array that was passed as B...in S at 7, the main program at 2
