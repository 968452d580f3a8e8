      WRITE(6,901)
  901 FORMAT(1X,6HBEFORE)
      STOP 77
      WRITE(6,902)
  902 FORMAT(1X,5HAFTER)
      END
C! 3:7 note: STOP 77
C> BEFORE
C? gfortran makes the number the exit status.
