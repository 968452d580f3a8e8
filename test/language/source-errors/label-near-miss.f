      GO TO 110
  100 STOP
      END
C! 1:13 error: ...label 110 | did you mean 100?
