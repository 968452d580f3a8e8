      WRITE(3) 8
      REWIND 3
      READ(3) I
      WRITE(6,901) I
  901 FORMAT(1X,I2)
      END
C>  8
