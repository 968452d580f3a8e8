      DIMENSION K(5)
      DATA (K(2)=2(7),9)
      PRINT 1,K
    1 FORMAT(5I2)
      END
C> 0 7 7 9 0
C? gfortran is not this machine.
