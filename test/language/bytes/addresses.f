      INTEGER*2 H(3)
      REAL*8 D(2)
      WRITE(6,'(1X,2I3)') LOC(H(3))-LOC(H(1)),LOC(D(2))-LOC(D)
      END
C>   4  8
C= machine unix
