      LOGICAL T,F
      T=.TRUE.
      F=.FALSE.
      WRITE(6,901) T.AND.F,T.OR.F,.NOT.T,T.OR.T.AND.F,.NOT.F.AND.F,.NOT.
     11.GT.2
  901 FORMAT(1X,6L2)
      END
C>  F T F T F T
