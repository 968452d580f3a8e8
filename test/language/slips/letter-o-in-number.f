      X=1O.5
      END
C! 1:10 error: ...did you mean 10.5, with digits?
