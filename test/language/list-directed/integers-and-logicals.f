      PRINT *, 1,-23,.TRUE.,.FALSE.
      END
C>           1         -23 T F
