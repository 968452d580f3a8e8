      CALL SHOW(12HABCDEFGHIJKL)
      END
      SUBROUTINE SHOW(K)
      DIMENSION K(2)
      WRITE(6,901) K
  901 FORMAT(1X,2A6)
      END
C! 1:17 warning: ...expect 6...--machine ibm7090
C> ABCDEFIJKL
C? gfortran packs four characters to a word.
C= machine kdf9
