      X = 1.0
      1 + 2.0
      END
C! 2:7 error: this is not a FORTRAN statement | a label goes in columns 1-5
