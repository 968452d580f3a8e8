      DIMENSION A(2),B(2)
      EQUIVALENCE (A(1),B(1)),(A(2),B)
      END
C! 2:37 error: A and B cannot share storage
