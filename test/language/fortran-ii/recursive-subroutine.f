C     Each call has its own K, and all share what DATA has set.
      CALL DOWN(3)
      END
      RECURSIVE SUBROUTINE DOWN(N)
      DATA KALLS/0/
      KALLS=KALLS+1
      K=N-1
      IF (K.GT.0) CALL DOWN(K)
      WRITE(6,901) K,KALLS
  901 FORMAT(1X,2I2)
      END
C>  0 3
C>  1 3
C>  2 3
