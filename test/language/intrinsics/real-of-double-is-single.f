      DOUBLE PRECISION D
      D=0.1D0
      D=REAL(D)
      WRITE(6,901) D
  901 FORMAT(1X,F15.12)
      END
C= machine unix
C>  0.100000001490
