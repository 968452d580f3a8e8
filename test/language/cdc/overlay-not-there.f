      PROGRAM ROOT
      CALL OVERLAY(3HJOB,2,0)
      END
      OVERLAY(JOB,1,0)
      PROGRAM ONE
      END
C! 2:12 error: no OVERLAY card has these levels
