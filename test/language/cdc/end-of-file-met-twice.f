      READ(5,10) I
      READ(5,10) I
      READ(5,10) I
   10 FORMAT(I2)
      IF (EOF(5).NE.0) STOP
      END
C! 3:7 error: this READ has run past the end of the data
C< 1
