   10 READ(5,20) I
   20 FORMAT(I2)
      WRITE(6,20) I
      GO TO 10
      END
C! 1:7 error: this READ has run past the end of the data, after 1 record...END=
C< 7
C> 7
