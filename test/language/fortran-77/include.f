      INCLUDE 'size.inc'
      WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
C+ size.inc:      PARAMETER (N=4)
C>  4
