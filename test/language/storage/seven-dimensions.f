      DIMENSION K(2,2,2,2,2,2,2),L(128)
      EQUIVALENCE (K,L)
      K(2,1,2,1,2,1,2)=5
      WRITE(6,901) L(86)
  901 FORMAT(1X,I2)
      END
C>  5
