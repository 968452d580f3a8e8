      G=GAMMA(3.0)
      WRITE(6,10) G
   10 FORMAT(1X,F4.1)
      STOP
      END
      FUNCTION GAMMA(F)
      GAMMA=(F+3.0)/4.0
      RETURN
      END
C>  1.5
C? gfortran prefers its intrinsic.
