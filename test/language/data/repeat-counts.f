      DIMENSION K(5)
      DATA K/2*7,-1,2*-3/
      WRITE(6,901) K
  901 FORMAT(1X,5I3)
      END
C>   7  7 -1 -3 -3
