      EQUIVALENCE (X,K)
      X=1./3.
      WRITE(6,1) K
    1 FORMAT(1X,I11)
      END
C>  1051372203
C@ unix
