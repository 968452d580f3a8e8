      INTEGER*2 K
      K=32767
      K=K+1
      WRITE(6,901) K
  901 FORMAT(1X,I7)
      END
C>  -32768
