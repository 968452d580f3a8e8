      PRINT *, 1
      STOP '   '
      END
C>           1
