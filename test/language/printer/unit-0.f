      WRITE(0,10)
   10 FORMAT(10H TAKE CARE)
      END
C! -:- note: unit 0: TAKE CARE
C? gfortran writes it on standard error.
