      IF (X) 10,10
   10 STOP
      END
C! 1:11 warning: X is never given a value
C! 1:7 error: an arithmetic IF needs 3 labels, not 2
