      X=SQTR(2.0)
      END
C! 1:9 error: there is no routine named SQTR | did you mean SQRT?
C= missing error
