      K=6HAB0  Z
      FLD(18,6,K)=8
      WRITE(6,1) FLD(6,6,K),FLD(12,6,K),K
    1 FORMAT(1X,2I3,1X,A6)
      END
C>   7 48 AB0C Z
C@ univac1108
C? gfortran is not this machine.
