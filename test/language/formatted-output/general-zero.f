      WRITE(6,901) 0.0
  901 FORMAT(1X,G12.4,1H.)
      END
C>    0.000    .
