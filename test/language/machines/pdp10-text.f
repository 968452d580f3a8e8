C     Five codes of seven bits, and a spare bit at the right.
      DATA K/'A'/
      WRITE(6,901) K,K.EQ."405004020100
  901 FORMAT(1X,O12,L2)
      END
C= machine pdp10
C> 405004020100 T
C? gfortran packs four characters to a word.
