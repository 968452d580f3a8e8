      N=2
      CALL GROW(N)
      CALL GROW(N)
      END
      SUBROUTINE GROW(N)
      INTEGER W(N,N)
      M=N
      N=N+1
      DO 10 J=1,M
      DO 10 I=1,M
   10 W(I,J)=10*I+J
      PRINT '(9I3)', W
      END
C> 11 21 12 22
C> 11 21 31 12 22 32 13 23 33
C= std f77
