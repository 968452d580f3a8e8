      X=1.0
     CALL S(X)
      END
C! 2:7 error: ...has a letter in column 6
