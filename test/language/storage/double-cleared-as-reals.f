      DOUBLE PRECISION D(2)
      DATA D/1.D0,2.D0/
      CALL CLEAR(D,4)
      WRITE(6,901) D
  901 FORMAT(1X,2F4.1)
      END
      SUBROUTINE CLEAR(A,N)
      DIMENSION A(N)
      DO 10 K=1,N
   10 A(K)=0.
      END
C>  0.0 0.0
