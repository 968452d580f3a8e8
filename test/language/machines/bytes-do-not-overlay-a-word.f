      LOGICAL*1 B(4)
      EQUIVALENCE (B,K)
      K=4HABCD
      WRITE(6,901) B(1)
  901 FORMAT(1X,A1)
      END
C! 2:22 warning: each element of B takes a whole word here
C> A
