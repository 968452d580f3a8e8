      N=5+IO
      WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
C! 1:11 warning: IO is never given a value | did you mean 10?
C>  5
