      DIMENSION K(3),L(3),M(3)
      EQUIVALENCE (K(2),L(1)),(M(3),N),(L(2),M(1))
      K(3)=4
      N=5
      WRITE(6,901) L(2),M(1),M(3)
  901 FORMAT(1X,3I2)
      END
C>  4 4 5
