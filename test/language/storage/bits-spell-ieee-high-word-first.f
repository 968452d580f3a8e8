      DOUBLE PRECISION D(2)
      INTEGER SMALL(2),HALF(2)
      EQUIVALENCE (D(1),SMALL),(D(2),HALF)
      DATA SMALL/1048576,0/,HALF/1071644672,0/
      WRITE(6,1) D(1)*2D0**1022,-D(2)
    1 FORMAT(1X,2F5.1)
      END
C>   1.0 -0.5
C! 5:18 note: D is set through the bits of SMALL, which are read as IEEE
C? gfortran has the low word first here.
