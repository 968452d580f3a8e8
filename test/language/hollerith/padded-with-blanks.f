      DATA I,J/1HA,4HA   /
      WRITE(6,901) I.EQ.J,I
  901 FORMAT(1X,L1,A4,1H.)
      END
C> TA   .
