      K=2.GT.1
      TYPE 1,K
    1 FORMAT(I3)
      END
C> -1
C@ vax
C? gfortran is not this machine.
