      X=1.0
      A(1)=2.0
      END
C! 2:7 error: A is not an array | declare it with DIMENSION
