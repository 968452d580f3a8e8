      WRITE(6,901) SQRT(9.0)
  901 FORMAT(1X,F4.1)
      END
      FUNCTION SQRT(X)
      SQRT=X-1.0
      END
C>  8.0
C? gfortran prefers its intrinsic.
