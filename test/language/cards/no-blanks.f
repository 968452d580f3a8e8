      INTEGERA,B
      DO10A=1,3
   10 B=B+A
      IF(B.EQ.6)GOTO20
      B=0
   20 WRITE(6,901) B
  901 FORMAT(1X,I3)
      END
C>   6
C! 3:9 warning: B is read here before
