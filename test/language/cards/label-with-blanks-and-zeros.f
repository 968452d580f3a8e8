      GO TO 12
      N=99
 1 2  N=N+1
      GO TO 007
      N=99
00007 CONTINUE
      WRITE(6,901) N
  901 FORMAT(1X,I3)
      END
C>   1
