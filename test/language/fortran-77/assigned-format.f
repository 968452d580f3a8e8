      ASSIGN 10 TO K
      WRITE(6,K) 5
   10 FORMAT(I3)
      END
C>  5
