      I=7
      J=-7
      WRITE(6,901) I/2,J/2,I/(-2),J/(-2)
  901 FORMAT(1X,4I3)
      END
C>   3 -3 -3  3
