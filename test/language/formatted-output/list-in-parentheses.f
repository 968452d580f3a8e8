      I=1
      J=2
      WRITE(6,901) (I,J),(I)
  901 FORMAT(1X,3I2)
      END
C>  1 2 1
C? gfortran takes the pair for a complex constant.
