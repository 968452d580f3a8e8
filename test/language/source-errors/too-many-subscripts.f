      DIMENSION A(2)
      A(1,1)=0.
      END
C! 2:7 error: A has 1 dimension, but 2 subscripts
