   1O X=1.0
      END
C! 1:5 error: the label 1O has a letter in it | did you mean 10?
