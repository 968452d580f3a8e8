      READ(5,10) K
   10 FORMAT(A10)
      WRITE(6,901) K
  901 FORMAT(1X,A8)
      END
C! 1:18 warning: A10 reads more than the 8 characters that K holds on the kdf9
C<ABCDEFGHIJ
C> CDEFGHIJ
C? gfortran packs four characters to a word.
C= machine kdf9
