      CALL OWN(3)
      END
      SUBROUTINE OWN(N)
      DIMENSION A(N), B(N), C(N), D(N), E(N), F(N,LOCAL)
      COMMON A
      EQUIVALENCE (X,B)
      DATA C(1)/1./
      SAVE D
      NAMELIST /G/ E
      WRITE (6,G)
      F(1,1)=0
      END
C! 4:51 warning: LOCAL is never given a value
C! 4:51 error: LOCAL is not a constant, an argument or in COMMON, so it cannot be a bound of F
C! 5:14 error: the size of A is not fixed, so it cannot be in COMMON
C! 6:22 error: the size of B is not fixed, so it cannot be in EQUIVALENCE
C! 7:12 error: the size of C is not fixed, so it cannot have an initial value
C! 8:12 error: the size of D is not fixed, so it cannot be in SAVE
C! 9:20 error: the size of E is not fixed, so it cannot be in a NAMELIST
C= std f77
