      INTEGER X
      REAL X
      END
C! 2:12 error: X is already INTEGER
