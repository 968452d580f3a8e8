      IMPLICIT NONE
      INTEGER KOUNT
      KUONT=1
      END
C! 3:7 error: KUONT has no type...did you mean KOUNT?
