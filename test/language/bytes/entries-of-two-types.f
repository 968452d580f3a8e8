      INTEGER*2 H
      DOUBLE PRECISION HALF
      H=5
      WRITE(6,'(1X,I3,F5.1)') NEXT(H),HALF(H)
      END
      FUNCTION NEXT(H)
      INTEGER*2 H
      DOUBLE PRECISION HALF
      NEXT=H+1
      RETURN
      ENTRY HALF(H)
      HALF=H/2D0
      END
C>   6  2.5
C= machine unix
