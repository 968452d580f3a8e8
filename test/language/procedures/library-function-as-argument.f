C     In FORTRAN IV, EXTERNAL names the library's function too.
      EXTERNAL SQRT,COS
      WRITE(6,901) AT(SQRT,16.0),AT(COS,0.0)
  901 FORMAT(1X,2F5.1)
      END
      FUNCTION AT(F,X)
      AT=F(X)
      END
C>   4.0  1.0
C? FORTRAN 77 needs INTRINSIC here.
