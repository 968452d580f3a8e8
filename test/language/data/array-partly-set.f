      DIMENSION K(4)
      DATA K/1,2/
      WRITE(6,901) K
  901 FORMAT(1X,4I2)
      END
C>  1 2 0 0
C? gfortran refuses the statement.
