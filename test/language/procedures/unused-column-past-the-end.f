      DIMENSION A(5,2)
      DO 10 J=1,2
   10 CALL CLEAR(A(3,J+1),2-J)
      WRITE(6,1) A(3,2)
    1 FORMAT(1X,F3.0)
      END
      SUBROUTINE CLEAR(X,N)
      DIMENSION X(1)
      IF (N.GT.0) X(1)=7.
      END
C>  7.
