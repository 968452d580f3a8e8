      CALL S(4HHELLO,5)
      CALL S(2H12X,3)
      END
C! 1:14 error: this H field is followed by "O" | check the H count: 4H takes "HELL"
C! 2:14 error: this H field is followed by "X" | check the H count: 2H takes "12"
