      A=2.0
      B=3.0
      WRITE(6,901) A*-B,A**-2,A- -B
  901 FORMAT(1X,3F7.2)
      END
C>   -6.00   0.25   5.00
C! 3:34 warning: this sign comes straight after an operator
