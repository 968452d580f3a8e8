F     SQRTF,TWICE
      WRITE(6,901) AT(SQRTF,9.),AT(TWICE,4.)
  901 FORMAT(1X,2F4.1)
      END
      FUNCTION AT(F,X)
      AT=F(X)
      END
      FUNCTION TWICE(X)
      TWICE=X+X
      END
C>  3.0 8.0
C? gfortran lacks FORTRAN II.
