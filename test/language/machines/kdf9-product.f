C     5**19 squared is 5**38, which is taken modulo 2**48.
      I=5**19
      WRITE(6,901) I*I
  901 FORMAT(1X,I17)
      END
C>    29763723208841
C? gfortran's word has 32 bits.
