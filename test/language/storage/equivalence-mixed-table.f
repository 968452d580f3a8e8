C     One table holds numbers of both types.
      DIMENSION A(2),K(2),B(2),L(2)
      EQUIVALENCE (A,K),(B,L)
      A(1)=2.5
      K(2)=17
      DO 10 I=1,2
   10 B(I)=A(I)
      WRITE(6,901) B(1),L(2)
  901 FORMAT(1X,F4.1,I3)
      END
C>  2.5 17
