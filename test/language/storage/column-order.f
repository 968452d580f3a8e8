      DIMENSION K(2,3)
      DO 10 I=1,2
      DO 10 J=1,3
   10 K(I,J)=10*I+J
      WRITE(6,901) K
  901 FORMAT(1X,6I3)
      END
C>  11 21 12 22 13 23
