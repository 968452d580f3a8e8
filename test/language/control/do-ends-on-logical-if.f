      DO 10 I=1,5
   10 IF (MOD(I,2).EQ.1) N=N+I
      WRITE(6,901) N
  901 FORMAT(1X,I3)
      END
C>   9
