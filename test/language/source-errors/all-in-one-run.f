      X=(1.0+
      GO TO 20
      CALL NOWHER
      END
      SUBROUTINE S
      Y=2.0*/3.0
      END
C! 1:14 error: expected an expression, but the statement ends
C! 2:13 error: no statement in the main program has the label 20
C! 3:12 error: there is no routine named NOWHER
C! 6:13 error: expected an expression, but found "/"
C= missing error
