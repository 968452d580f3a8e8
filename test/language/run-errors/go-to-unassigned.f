      GO TO K,(10)
   10 STOP
      END
C! 1:13 warning: K is never given a value
C! 1:13 error: K has not been assigned the label
