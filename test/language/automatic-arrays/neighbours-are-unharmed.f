      DO 10 N=1,40,13
   10 PRINT '(I9)', KOUTER(N)
      END
      FUNCTION KOUTER(N)
      INTEGER A(N), B(0:N)
      B(0)=0
      DO 10 I=1,N
      A(I)=I
      B(I)=B(I-1)+INNER(A,I)
   10 CONTINUE
      KOUTER=B(N)+A(1)
      END
      FUNCTION INNER(K,N)
      INTEGER K(*), W(2*N)
      DO 10 I=1,2*N
   10 W(I)=K((I+1)/2)*I
      INNER=0
      DO 20 I=1,2*N
   20 INNER=INNER+W(I)
      END
C>        4
C>    16241
C>   200971
C>   929881
C= std f77
