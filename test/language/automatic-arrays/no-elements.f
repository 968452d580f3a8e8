      CALL EMPTY(0)
      CALL EMPTY(-7)
      END
      SUBROUTINE EMPTY(N)
      DIMENSION W(N,N), K(2-N)
      IF (N.GT.0) W(1,1)=N
      K(2-N)=N
      PRINT '(I3,F4.1)', K(2-N), W
      END
C>  0
C> -7
C= std f77
