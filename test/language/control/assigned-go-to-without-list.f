      ASSIGN 20 TO K
      GO TO K
      N=1
   20 WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
C>  0
