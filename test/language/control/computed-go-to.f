      DO 40 I=1,3
      GO TO (30,10,20),I
   10 N=N*10+1
      GO TO 40
   20 N=N*10+2
      GO TO 40
   30 N=N*10+3
   40 CONTINUE
      WRITE(6,901) N
  901 FORMAT(1X,I4)
      END
C>  312
