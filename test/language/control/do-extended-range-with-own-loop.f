      DO 20 I=1,3
      GO TO 50
   20 CONTINUE
      WRITE(6,901) N
  901 FORMAT(1X,I3)
      STOP
   50 DO 60 J=1,I
   60 N=N+J
      GO TO 20
      END
C>  10
C! 4:20 warning: N is read here before
