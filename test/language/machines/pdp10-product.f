C     5**15 squared is 5**30, which is taken modulo 2**36.
      I=5**15
      WRITE(6,901) I*I
  901 FORMAT(1X,I13)
      END
C= machine pdp10
C>    4728272809
C? gfortran's word has 32 bits.
