      AREA(R)=3.0*R*R
      R=5.0
      WRITE(6,901) AREA(2.0),R
  901 FORMAT(1X,2F5.1)
      END
C>  12.0  5.0
