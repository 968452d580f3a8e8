      PARAMETER (N=1)
      N=2
      END
C! 2:7 error: N is a constant
