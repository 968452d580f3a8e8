      DATA X,K/ZC1C24040,ZF1F2F3F4/
      WRITE(6,901) X,K
  901 FORMAT(1X,2A4)
      END
C= machine ibm360
C> AB  1234
C? gfortran packs ASCII.
