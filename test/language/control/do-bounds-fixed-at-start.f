      M=3
      DO 10 I=1,M
      M=10
   10 N=N+1
      WRITE(6,901) N
  901 FORMAT(1X,I3)
      END
C>   3
