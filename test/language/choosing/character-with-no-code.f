      K=3HA~B
      WRITE(6,1) K
    1 FORMAT(1X,A3)
      END
C> A?B
C! 1:9 warning: the kdf9 has no code for "~"
C? gfortran is not this machine.
