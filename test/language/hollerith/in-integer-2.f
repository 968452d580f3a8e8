      INTEGER*2 K(3)
      DATA K/'AB','CD','E'/
      WRITE(6,901) K
  901 FORMAT(1X,3A2)
      END
C> ABCDE
