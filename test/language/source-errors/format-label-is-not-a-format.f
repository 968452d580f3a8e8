   10 WRITE(6,10)
      END
C! 1:15 error: 10 is not the label of a FORMAT
