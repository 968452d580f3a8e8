      DO 40 I=1,3
      IF (I-2) 10,20,30
   10 N=N+1
      GO TO 40
   20 N=N+10
      GO TO 40
   30 N=N+100
   40 CONTINUE
      WRITE(6,901) N
  901 FORMAT(1X,I4)
      END
C>  111
