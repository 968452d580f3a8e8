      DIMENSION A(2),B(3),X(2)
      COMMON P,A,B
      EQUIVALENCE (A(1),T),(T,B),(B(3),X(1))
      P=9.
      A(1)=1.
      B(2)=2.
      X(1)=3.
      X(2)=4.
      CALL SHOW
      END
      SUBROUTINE SHOW
      COMMON W(5)
      WRITE(6,1) W
    1 FORMAT(1X,5F3.0)
      END
C>  1. 2. 3. 4. 9.
C! 3:31 warning: only FORTRAN II could lay B over
C? gfortran lacks FORTRAN II.
