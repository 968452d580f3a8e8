      X=ATAN2(1.0)
      END
C! 1:9 error: ATAN2 takes 2 arguments, not 1
