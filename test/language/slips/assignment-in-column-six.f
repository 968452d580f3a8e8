      Y = 2
     X = 1.0
      END
C! 2:8 error: ... | this card has a letter in column 6
