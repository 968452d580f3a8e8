      G0 TO 10
   10 STOP
      END
C! 1:7 error: this is not a FORTRAN statement | did you mean GO TO?
