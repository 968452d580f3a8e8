      DIMENSION K(2,3)
      EQUIVALENCE (K(4),N)
      K(2,2)=6
      WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
C>  6
C? gfortran refuses too few subscripts.
