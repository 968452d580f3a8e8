C     A general mover copies words without converting them.
      DIMENSION A(2),B(2)
      DATA A/1.25,-3.5/
      CALL MOVE(A,B,2)
      WRITE(6,901) B
  901 FORMAT(1X,2F6.2)
      END
      SUBROUTINE MOVE(I,J,N)
      DIMENSION I(N),J(N)
      DO 10 K=1,N
   10 J(K)=I(K)
      END
C>   1.25 -3.50
