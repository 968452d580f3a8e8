C     The first character is the lowest byte.
      DATA K/4HAbcd/
      WRITE(6,901) MOD(K,256),K
  901 FORMAT(1X,I3,1X,A4)
      END
C= machine unix
C>  65 Abcd
