      DOUBLE PRECISION D
      INTEGER ID(2)
      EQUIVALENCE (EPS,IEPS),(D,ID(1))
      DATA IEPS/Z3C100000/,ID/ZC1280000,Z00000000/
      WRITE(6,1) 1/EPS,2*D
    1 FORMAT(1X,F9.0,F5.1)
      END
C>  1048576. -5.0
C! 5:26 note: D is set through the bits of ID, which are read as IBM 360
C! 5:20 note: EPS is set through the bits of IEPS, which are read as IBM 360
C? gfortran has IEEE numbers.
