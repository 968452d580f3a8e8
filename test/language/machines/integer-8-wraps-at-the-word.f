      INTEGER*8 K
      K=34359738367
      K=K+1
      WRITE(6,901) K
  901 FORMAT(1X,I12)
      END
C= machine pdp10
C! 1:7 warning: INTEGER*8 has only the 36 bits of the pdp10
C> -34359738368
C? gfortran gives it 64 bits.
