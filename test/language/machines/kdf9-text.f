C     Eight characters to a word, of which a blank is zero.
      DATA K,L/8HCULHAM67,1H /
      WRITE(6,901) K,L
  901 FORMAT(1X,A8,I2)
      END
C> CULHAM67 0
C? gfortran packs four characters to a word.
