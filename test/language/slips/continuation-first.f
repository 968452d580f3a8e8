     1X=1.0
      END
C! 1:6 error: column 6 marks a continuation, but there is no statement
