      X=0.0
      WRITE(6,901) 1.0/X,-1.0/X
  901 FORMAT(1X,2F10.1)
      END
C>   Infinity -Infinity
