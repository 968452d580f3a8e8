      READ(5,10) K
   10 FORMAT(A6)
      WRITE(6,901) K,K
  901 FORMAT(1X,A4,A7)
      END
C! 1:18 warning: A6 reads more than the 4 characters that K holds...--machine ibm7090
C= machine ibm360
C<ABCDEF
C> CDEF   CDEF
