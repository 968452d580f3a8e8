      DIMENSION B(2)
      COMMON X
      EQUIVALENCE (X,B(2))
      END
C! 3:22 error: ...one would start before blank COMMON does
