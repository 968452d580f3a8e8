      DIMENSOIN A(3)
      END
C! 1:7 error: this is not a FORTRAN statement | did you mean DIMENSION?
