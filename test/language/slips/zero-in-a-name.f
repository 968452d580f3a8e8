      TOTAL=1.0
      WRITE(6,901) T0TAL
  901 FORMAT(1X,F4.1)
      END
C! 2:20 warning: T0TAL is never given a value | did you mean TOTAL?
C>  0.0
