      ELSE
      END
C! 1:7 error: this ELSE has no IF
