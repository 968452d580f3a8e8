      WRITE(2) 1
      REWIND 2
      READ(2,10) I
   10 FORMAT(I2)
      END
C! 3:7 error: the next record of unit 2 is unformatted
