      INTEGER*8 K
      K=2147483647
      K=K+1
      WRITE(6,901) K
  901 FORMAT(1X,I12)
      END
C= machine unix
C>  -2147483648
C? gfortran gives it 64 bits.
