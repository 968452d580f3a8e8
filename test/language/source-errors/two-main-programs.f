      STOP
      END
      X=1.0
      END
C! 3:7 error: this starts a second main program
