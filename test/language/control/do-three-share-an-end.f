      DO 10 I=1,2
      DO 10 J=1,3
      DO 10 K=1,4
   10 N=N+1
      WRITE(6,901) N
  901 FORMAT(1X,I3)
      END
C>  24
