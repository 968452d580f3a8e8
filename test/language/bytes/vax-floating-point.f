C     The VAX has 1 as 4080, and D1MACH knows it by 1.D13's halves.
      DOUBLE PRECISION D
      BYTE B(4)
      DIMENSION K(2)
      EQUIVALENCE (X,I,B),(D,K)
      X=1.
      D=1.D13
      TYPE 1,I,B(2),K,D
    1 FORMAT(1X,Z8,I4,2I12,F16.0)
      END
C> 00004080  64 -2065213935       10752 10000000000000.
C@ vax
C? gfortran is not this machine.
