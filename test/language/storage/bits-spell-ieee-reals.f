      REAL R(2)
      DOUBLE PRECISION D(2)
      INTEGER IR(2),ID(4)
      EQUIVALENCE (R,IR),(D,ID)
      DATA IR/1069547520,-1071644672/
      DATA ID/0,1018167296,-1,2146435071/
      WRITE(6,1) R(1)+0.,R(2)+0.,1/D(1),D(2)/2D0**1023
    1 FORMAT(1X,2F5.1,F18.0,F4.1)
      END
C= machine unix
C>   1.5 -2.5 4503599627370496. 2.0
C! 7:18 note: R is set through the bits of IR, which are read as IEEE
C! 7:36 note: D is set through the bits of ID, which are read as IEEE
