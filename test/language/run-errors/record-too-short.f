      WRITE(2) 1
      REWIND 2
      READ(2) I,J
      END
C! 3:17 error: this READ asks for more than the 1 word of its record
