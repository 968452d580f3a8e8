      I=2
      X=2.5
      WRITE(6,901) I.LT.X,I.LE.2,I.EQ.2.0,I.NE.2,X.GT.2.5D0,X.GE.I
  901 FORMAT(1X,6L2)
      END
C>  T T T F F T
