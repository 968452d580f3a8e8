      IF (X.GT.0.) THEN
      END
C! 1:11 warning: X is never given a value
C! 1:7 error: this block IF has no END IF
