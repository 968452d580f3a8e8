      DIMENSION A(1,1,1,1,1,1,1,1)
      END
C! 1:17 error: an array has at most 7 dimensions
