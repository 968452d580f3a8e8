      WRITE(6,901) MOD(7,3),MOD(-7,3),MOD(7,-3),AMOD(7.5,2.0),AMOD(-7.5,
     12.0),DMOD(5.5D0,3.D0)
  901 FORMAT(1X,3I3,3F5.1)
      END
C>   1 -1  1  1.5 -1.5  2.5
