      READ(5,10) I,J
   10 FORMAT(I2/2X,I4)
      END
C! 2:3 error: bad data in columns 3-6 of this card: "1O5" is not a whole number | it is read into J by I4; is a letter typed for 0 or 1?
C< 1
C<   1O5
