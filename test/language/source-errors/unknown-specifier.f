      OPEN(1,STATSU='OLD')
      END
C! 1:14 error: OPEN has no specifier STATSU= | did you mean STATUS?
