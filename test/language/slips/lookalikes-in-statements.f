      D0 20 I=1,5
      IF(X.GT.1.0R.Y.LT.2) X=1
      GO T0 20
   10 FORMAT(2H X,F1O.3)
   11 FORMAT(1X,15)
      X=(A1
   20 CONTINUE
      END
C! 1:... error: ... | did you mean DO, not D0?
C! 2:... error: ... | did you mean OR, not 0R?
C! 3:... error: ... | did you mean TO, not T0?
C! 4:... error: ... | did you mean F10, not F1O?
C! 5:... error: ... | did you mean I5, not 15?
C! 6:12 error: expected ")", but the statement ends
