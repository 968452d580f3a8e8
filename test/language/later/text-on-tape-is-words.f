      WRITE(1) 8HCULHAM67,5
      REWIND 1
      READ(1) K,N
      WRITE(6,1) K,N
    1 FORMAT(1X,A8,I2)
      END
C> CULHAM67 5
C? gfortran is not this machine.
