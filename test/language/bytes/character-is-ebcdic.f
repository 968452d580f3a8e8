      CHARACTER*2 C
      INTEGER*2 K
      EQUIVALENCE (C,K)
      C='A1'
      WRITE(6,'(1X,Z4,I4,L2)') K,ICHAR(C(1:1)),C(1:1).LT.C(2:2)
      END
C> C1F1 193 T
C= machine ibm360
C? gfortran is not this machine.
