      X=1.0
C! 1:7 error: the main program has no END
