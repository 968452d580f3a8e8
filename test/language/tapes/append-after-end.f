      WRITE(2) 1
      ENDFILE 2
      REWIND 2
   10 READ(2,END=20) I
      GO TO 10
   20 BACKSPACE 2
      WRITE(2) 2
      REWIND 2
      READ(2) I
      READ(2) J
      WRITE(6,901) I,J
  901 FORMAT(1X,2I2)
      END
C>  1 2
