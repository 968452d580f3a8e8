      DIMENSION K(2,2)
      K(3)=7
      WRITE(6,901) K(1,2)
  901 FORMAT(1X,I2)
      END
C! 2:7 warning: K has 2 dimensions, but 1 subscript
C>  7
C? gfortran refuses too few subscripts.
