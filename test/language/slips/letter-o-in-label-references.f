      DO 1O I = 1, 10
      GO TO 1O
   10 CONTINUE
      END
C! 1:10 error: no statement ... | did you mean 10, with digits?
C! 2:14 error: ... | did you mean 10, with digits?
