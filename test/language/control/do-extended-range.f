      DO 20 I=1,3
      GO TO 50
   10 N=N+K
   20 CONTINUE
      WRITE(6,901) N
  901 FORMAT(1X,I3)
      STOP
   50 K=I*I
      GO TO 10
      END
C>  14
