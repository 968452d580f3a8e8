      DIMENSION K(4),L(4)
      EQUIVALENCE (K(3),L(1))
      DO 10 I=1,4
      K(I)=I
   10 L(I)=10*I
      WRITE(6,901) K,L
  901 FORMAT(1X,8I3)
      END
C>   1  2  3  4  3  4 30 40
