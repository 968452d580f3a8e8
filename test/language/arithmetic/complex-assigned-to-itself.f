C     Both parts are worked out before either is stored.
      COMPLEX A
      A=(1.0,2.0)
      A=A*A
      A=CMPLX(AIMAG(A),REAL(A))
      WRITE(6,901) A
  901 FORMAT(1X,2F6.1)
      END
C>    4.0  -3.0
