      WRITE(6,901) 1,2.5,3,-7,0
  901 FORMAT(1X,SP,I3,F5.1,SS,I3,I5.3,I2.0,1H.)
      END
C>  +1 +2.5  3 -007  .
