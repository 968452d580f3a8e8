   10 CONTINUE
      DO 10 I=1,2
      END
C! 2:10 error: the label 10 must come after the DO
