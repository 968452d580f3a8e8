      IF (X.GT.0.) THEN
      END
C! 1:7 error: this block IF has no END IF
