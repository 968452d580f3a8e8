      X=1.0+
     1  2.0+
     2  3.0)
      END
C! 3:12 error: expected the end of the statement, but found ")"
