      DIMENSION K(3)
      DATA K/4H A,/,4H(=)',4H$!"*/
      WRITE(6,901) K
  901 FORMAT(1X,3A4)
      END
C>  A,/(=)'$!"*
