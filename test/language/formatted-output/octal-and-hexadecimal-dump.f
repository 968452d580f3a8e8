C     FORTRAN IV prints all of a word's digits that fit.
      WRITE(6,901) 83,83,255,-1
  901 FORMAT(1X,O13,1X,O2,1X,Z4,1X,O12)
      END
C= machine ibm7090
C>  000000000123 23 00FF 777777777777
C? gfortran drops leading zeros.
