      WRITE(6,901) K
  901 FORMAT(1X,A4,1H.)
      END
C= machine ibm360
C>     .
C? gfortran prints the codes of zero.
C! 1:20 warning: K is never given a value
