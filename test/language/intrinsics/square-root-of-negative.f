      X=-1.0
      Y=SQRT(X)
      WRITE(6,901) Y
  901 FORMAT(1X,F5.1)
      END
C! 2:9 warning: SQRT of a negative number
C>   NaN
