C     The multiplier 65539 relies on the product wrapping at 32 bits.
      K=1
      DO 10 I=1,6
      K=K*65539
      IF (K.LT.0) K=K+2147483647+1
   10 WRITE(6,901) K
  901 FORMAT(1X,I11)
      END
C= machine ibm360
C>       65539
C>      393225
C>     1769499
C>     7077969
C>    26542323
C>    95552217
