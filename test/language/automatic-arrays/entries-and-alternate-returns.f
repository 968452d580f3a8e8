      CALL FIRST(3,*10,*20)
   10 PRINT '(A)', 'ONE'
   20 CALL OTHER(7.5,4)
      CALL FIRST(2,*30,*40)
   30 PRINT '(A)', 'ONE AGAIN'
   40 END
      SUBROUTINE FIRST(N,*,*)
      DIMENSION K(N), W(N)
      K(N)=N-1
      RETURN K(N)
      ENTRY OTHER(X,N)
      DO 10 I=1,N
   10 W(I)=X*I
      PRINT '(9F5.1)', W
      END
C>  7.5 15.0 22.5 30.0
C>ONE AGAIN
C= std f77
