      READ(5,10) I
   10 FORMAT(I4)
      END
C! 1:1 error: bad data in columns 1-4 of this card: "2.5" is not a whole number
C< 2.5
