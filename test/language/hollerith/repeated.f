      DIMENSION K(5)
      DATA K/3*1H*,2*1H-/
      WRITE(6,901) K
  901 FORMAT(1X,5A1)
      END
C> ***--
