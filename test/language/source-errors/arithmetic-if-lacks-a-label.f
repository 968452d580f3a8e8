      IF (X) 10,10
   10 STOP
      END
C! 1:7 error: an arithmetic IF needs 3 labels, not 2
