      K=3
      DO 10 I=K-1,2*K+1,K/2+1
   10 N=10*N+I
      WRITE(6,901) N
  901 FORMAT(1X,I4)
      END
C>  246
