      EQUIVALENCE (EPS,IEPS),(X,IX)
      DATA IEPS/16414000000000000000B/,IX/60573777777777777777B/
      PRINT 1,1./EPS,X+0.
    1 FORMAT(1X,F17.0,F5.1)
      END
C= machine cdc
C>  140737488355328. -1.0
C! 3:18 note: EPS is set through the bits of IEPS, which are read as CDC
C! 3:22 note: X is set through the bits of IX, which are read as CDC
C? gfortran is not this machine.
