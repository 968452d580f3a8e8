      N=1
D     N=2
      WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
C! 2:1 note: D in column 1
C>  1
