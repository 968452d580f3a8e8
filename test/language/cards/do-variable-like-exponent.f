      INTEGER E1,D2
      DO 10 E1=1,2
      DO 10 D2=1,3
   10 N=N+E1*D2
      WRITE(6,901) N
  901 FORMAT(1X,I3)
      END
C>  18
