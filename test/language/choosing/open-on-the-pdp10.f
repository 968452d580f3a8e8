C     FORTRAN-10 had OPEN, and was FORTRAN IV with 36 bits.
      OPEN(UNIT=1,FILE='WORDS',ACCESS='SEQIN')
      READ(1,1) K
      DO 3 I=1,0
    3 N=30000*300000
      TYPE 2,K,N
    1 FORMAT(A5)
    2 FORMAT(1X,A5,I11)
      END
C> XYZZY 9000000000
C+ WORDS.DAT:XYZZY
C! 2:7 note: WORDS is not to be had, so the WORDS.DAT
C! 4:12 note: this DO starts
C@ pdp10
C? gfortran is not this machine.
