      REAL A(3)/3*1./
      I=5000
      X=A(I)
      END
C! 3:9 error: A(5000) is outside the storage of A
