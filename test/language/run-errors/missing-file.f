      OPEN(1,FILE='none',STATUS='OLD')
      END
C! 1:7 error: there is no file none...--unit 1=FILE
