      WRITE(6,901) CBRT(-27.0),DCBRT(8.D0)
  901 FORMAT(1X,2F5.1)
      END
C>  -3.0  2.0
C? gfortran lacks Univac's CBRT.
