      LOGICAL*1 B(4)
      EQUIVALENCE (B,K)
      K=4HABCD
      WRITE(6,901) B(1)
  901 FORMAT(1X,A1)
      END
C= machine kdf9
C! 2:22 warning: the kdf9 has no bytes, so the EQUIVALENCE of B and K does not line up
C> A
