      I=2
      J=-1
      K=-3
      WRITE(6,901) I**J,1**K,J**K,2.0**K
  901 FORMAT(1X,3I3,F7.3)
      END
C>   0  1 -1  0.125
