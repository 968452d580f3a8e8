C     In EBCDIC, letters make a word negative and come before digits.
      DATA K,L/1HA,1H1/
      WRITE(6,901) K,K.LT.0,K.LT.L
  901 FORMAT(1X,Z8,2L2)
      END
C= machine ibm360
C> C1404040 T T
C? gfortran packs ASCII.
