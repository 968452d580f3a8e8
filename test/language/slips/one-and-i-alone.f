      DO 20 1 = 1, 5
   20 WRITE (6,30)
   30 FORMAT (IH1)
      END
C! 1:15 error: ... | did you mean I, not 1?
C! 3:16 error: ... | did you mean 1H1, not IH1?
