      COMMON /X/ A,B
      EQUIVALENCE (A,B)
      END
C! 2:22 error: A and B cannot share storage
