C     They differ only in bits that binary64 does not have.
      REAL*8 A,B,C
      LOGICAL*1 L(8)
      EQUIVALENCE (C,L)
      DATA A,B/8HABCDEFGA,8HABCDEFGB/
      C=B
      WRITE(6,1) A.EQ.C,B.EQ.C,C.NE.8HABCDEFGB,L(8)
    1 FORMAT(1X,3L1,1X,A1)
      END
C> FTF B
C@ ibm360
C? gfortran is not this machine.
