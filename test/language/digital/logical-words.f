      LOGICAL A,B,C
      A="14
      B="12
      C=A.AND..NOT.B
      K=C
      L=.TRUE.
      TYPE 1,K,L,C,(K.GT.0)*3
    1 FORMAT(1X,2I3,L2,I3)
      END
C>   4 -1 F -3
C@ vax
C? gfortran is not this machine.
