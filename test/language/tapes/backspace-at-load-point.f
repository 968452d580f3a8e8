      WRITE(2) 1
      REWIND 2
      BACKSPACE 2
      READ(2) J
      WRITE(6,901) J
  901 FORMAT(1X,I2)
      END
C>  1
