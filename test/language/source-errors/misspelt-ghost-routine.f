      CALL P0INT(1.0,2.0)
      END
C! 1:12 error: there is no routine named P0INT | did you mean POINT?
C= missing error
