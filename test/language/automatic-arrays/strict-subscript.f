      CALL OWN(3)
      END
      SUBROUTINE OWN(N)
      DIMENSION W(-N:N,2)
      W(N+1,1)=0
      END
C= subscripts strict
C! 5:7 error: subscript 1 of W is 4, outside its declared bounds of -3 to 3
C= std f77
