      EQUIVALENCE (EPS,IEPS)
      DATA IEPS/O146400000000/
      PRINT 1,1./EPS
    1 FORMAT(1X,F11.0)
      END
C= machine univac1108
C>  134217728.
C! 3:18 note: EPS is set through the bits of IEPS, which are read as 36-bit
C? gfortran is not this machine.
