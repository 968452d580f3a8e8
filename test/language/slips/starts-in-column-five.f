      X=1.0
    Y=2.0
      END
C! 2:5 error: this statement starts in column 5
