C     Nothing here depends on the machine, so it keeps its digits.
      REAL*8 D
      INTEGER*2 N
      DIMENSION T(2),X(2)
      READ(5,1) T,X
      WRITE(6,2) T,X(1)/3.
    1 FORMAT(2A4,2F3.0)
    2 FORMAT(1X,2A4,F15.12)
      END
C> ABCDEFGH 0.333333333333
C<ABCDEFGH 1. 2.
C@ kdf9
C? gfortran is not this machine.
