      EQUIVALENCE (EPS,IEPS)
      DATA IEPS/O146000000001/
      X=EPS
      END
C= machine ibm7090
C! 3:9 warning: EPS is set through the bits of IEPS, which are neither
C? gfortran has 32-bit words.
