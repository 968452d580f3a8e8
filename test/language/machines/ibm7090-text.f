C     In BCD, A is octal 21, 1 is 01 and a blank is 60.
      DATA K/3HA1B/
      WRITE(6,901) K,K
  901 FORMAT(1X,O12,1X,A6,1H.)
      END
C= machine ibm7090
C> 210122606060 A1B   .
C? gfortran packs ASCII.
