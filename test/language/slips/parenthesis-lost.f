      IF (I.GT.(J+1) GO TO 10
   10 STOP
      END
C! 1:22 error: expected ")"
