      DO 10 I=1,2
   10 PAUSE 17
      WRITE(6,901)
  901 FORMAT(1X,5HAFTER)
      END
C! 2:7 note: PAUSE 17
C> AFTER
C? gfortran waits for an answer.
