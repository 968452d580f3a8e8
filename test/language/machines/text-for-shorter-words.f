      DIMENSION K(2)
      DATA K/8HABCDEFGH/
      WRITE(6,901) K
  901 FORMAT(1X,2A4)
      END
C! 2:14 warning: the kdf9 packs this text 8 characters to a word, and the formats expect 4...--machine ibm360
C> ABCD
C? gfortran keeps only a word of the text.
C= machine kdf9
