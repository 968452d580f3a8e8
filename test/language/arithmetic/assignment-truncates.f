      I=2.9
      J=-2.9
      X=7/2
      WRITE(6,901) I,J,X
  901 FORMAT(1X,2I3,F4.1)
      END
C>   2 -2 3.0
