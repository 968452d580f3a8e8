      DIMENSION K(4),L(2),M(2)
      EQUIVALENCE (K(1),L(1)),(K(3),M(1))
      DATA L/1,2/,M/3,4/
      WRITE(6,901) K
  901 FORMAT(1X,4I2)
      END
C>  1 2 3 4
