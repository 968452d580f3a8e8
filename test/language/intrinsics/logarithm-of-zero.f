      Y=ALOG(X)
      WRITE(6,901) Y
  901 FORMAT(1X,F10.1)
      END
C! 1:14 warning: X is never given a value
C! 1:9 warning: ALOG of a number that is not positive
C>  -Infinity
