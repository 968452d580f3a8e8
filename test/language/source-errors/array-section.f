      DIMENSION A(5)
      READ *, A
      PRINT *, A(2:4)
      END
C! 3:16 error: A is not a CHARACTER variable or element, so it has no substrings | a section of an array is Fortran 90
