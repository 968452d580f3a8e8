      DIMENSION K(4)
      DATA K(1)/1H-/,K(2)/'ABCDEFGHIJ'/
      WRITE(6,901) K
  901 FORMAT(1X,4A4,1H.)
      END
C= machine ibm360
C> -   ABCDEFGHIJ  .
C? gfortran keeps only a word of it.
