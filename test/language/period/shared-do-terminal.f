      N=0
      DO 10 I=1,3
      DO 10 J=1,3
      IF (I.EQ.J) GO TO 10
      N=N+10
   10 N=N+1
      WRITE(6,20) N
   20 FORMAT(1X,I3)
      STOP
      END
C>  69
