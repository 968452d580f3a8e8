      N=1
      ASSIGN 10 TO IBACK
      GO TO 50
   10 ASSIGN 20 TO IBACK
      GO TO 50
   20 WRITE(6,30) N
   30 FORMAT(1X,I3)
      STOP
   50 N=3*N+1
      GO TO IBACK,(10,20)
      END
C>  13
