      CALL ASSIGN(1,'OUT.TXTJUNK',7)
      WRITE(1,1)
      CALL CLOSE(1)
    1 FORMAT('DONE')
      END
C- OUT.TXT:DONE
C? gfortran is not this machine.
