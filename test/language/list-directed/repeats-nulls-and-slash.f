      DIMENSION K(7)
      DATA K/7*9/
      READ(*,*) K
      WRITE(6,901) K
  901 FORMAT(1X,7I2)
      END
C<2*1,,2*,6/
C>  1 1 9 9 9 6 9
