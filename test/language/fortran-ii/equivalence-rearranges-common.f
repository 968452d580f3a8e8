      COMMON A,B,C,D,E
      EQUIVALENCE (D,G),(B,E)
      A=1.
      B=2.
      C=3.
      G=4.
      CALL SHOW
      WRITE(6,1) D,E
    1 FORMAT(1X,2F3.0)
      END
      SUBROUTINE SHOW
      DIMENSION W(4)
      COMMON W
      WRITE(6,1) W
    1 FORMAT(1X,4F3.0)
      END
C>  4. 2. 1. 3.
C>  4. 2.
C! 2:28 warning: only FORTRAN II could lay E over another variable in COMMON
C? gfortran lacks FORTRAN II.
