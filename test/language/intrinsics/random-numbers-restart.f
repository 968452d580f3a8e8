      CALL SRAND(7)
      X=RAND(0)
      Y=RAND(0)
      CALL SRAND(7)
      Z=RAND(0)
      CALL SRAND(8)
      WRITE(6,901) X.EQ.Y,X.EQ.Z,X.EQ.RAND(0)
  901 FORMAT(1X,3L2)
      END
C>  F T F
