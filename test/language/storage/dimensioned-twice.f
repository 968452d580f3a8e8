      COMMON K(2)
      DIMENSION K(3)
      WRITE(6,901) K
  901 FORMAT(1X,3I2)
      END
C! 2:17 warning: K is given dimensions twice
C>  0 0
C? gfortran refuses the second.
