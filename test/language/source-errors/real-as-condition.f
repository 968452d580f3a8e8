      IF (X) STOP
      END
C! 1:11 warning: X is never given a value
C! 1:11 error: this value is REAL, where LOGICAL is needed
