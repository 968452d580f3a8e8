      WRITE(2) 1,2,3
      WRITE(2) 4
      WRITE(2) 5
      REWIND 2
      READ(2) I
      READ(2)
      READ(2) J
      WRITE(6,901) I,J
  901 FORMAT(1X,2I2)
      END
C>  1 5
