      DIMENSION EOF(5)
      X=EOF(5)
      READ(5,10) I
   10 FORMAT(I2)
      END
C! 2:9 warning: EOF is never given a value
C! 3:7 error: this READ has run past the end of the data
