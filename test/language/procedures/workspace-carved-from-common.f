      COMMON W(10)
      CALL WORK(W(1),W(4),3)
      WRITE(6,901) W(1),W(2),W(3)
  901 FORMAT(1X,3F4.1)
      END
      SUBROUTINE WORK(A,K,N)
      DIMENSION A(1),K(1)
      DO 10 I=1,N
      K(I)=N-I
   10 A(I)=K(I)+0.5
      END
C>  2.5 1.5 0.5
