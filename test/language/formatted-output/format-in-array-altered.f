      DIMENSION K(3),N(2)
      DATA K/4H(1X,,1H ,3HI3)/,N/1H1,1H2/
      DO 10 I=1,2
      K(2)=N(I)
   10 WRITE(6,K) 7,8
      END
C>   7
C>   8
C>   7  8
