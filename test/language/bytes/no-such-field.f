      STRUCTURE /A/
      INTEGER ROW
      END STRUCTURE
      STRUCTURE /B/
      INTEGER ROWS
      END STRUCTURE
      RECORD /A/ P
      P.ROWS=1
      END
C! 8:9 error: P has no field ROWS
