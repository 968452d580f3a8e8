      X=5.0
      N=0
      WRITE(6,901) X**N,7**N,0.0**2
  901 FORMAT(1X,F4.1,I2,F4.1)
      END
C>  1.0 1 0.0
