      COMPLEX C,Z
      Z=C(1.0)*C(2.0)+C(3.0)
      WRITE(6,901) Z
  901 FORMAT(1X,2F6.1)
      END
      COMPLEX FUNCTION C(X)
      C=CMPLX(X,X+1.0)
      END
C>   -1.0  11.0
