      SUBROUTINE S
      CALL ZZTOP
      END
C! 2:12 warning: there is no routine named ZZTOP
C! -:- error: there is no main program
