      IMPLICIT INTEGER (A-C,X), REAL (I), LOGICAL (L), COMPLEX (Z)
      B=2.7
      X=3.9
      I=1.5
      L=B.LT.X
      Z=I
      WRITE(6,901) B,X,I,L,Z
  901 FORMAT(1X,2I2,F4.1,L2,2F4.1)
      END
C>  2 3 1.5 T 1.5 0.0
