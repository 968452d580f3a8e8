      DO 10 I=5,1,-2
   10 N=10*N+I
      WRITE(6,901) N
  901 FORMAT(1X,I4)
      END
C>  531
