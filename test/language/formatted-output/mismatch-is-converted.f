      DO 10 I=1,2
   10 WRITE(6,901) 2.5,I
  901 FORMAT(1X,I3,F5.1)
      END
C! 2:20 warning: this item is REAL, and its edit descriptor is I, so it is converted
C! 2:24 warning: I is INTEGER, and its edit descriptor is F
C>   2  1.0
C>   2  2.0
C? gfortran stops.
