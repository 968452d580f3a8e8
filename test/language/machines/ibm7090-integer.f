      I=34359738367
      WRITE(6,901) I,I+1
  901 FORMAT(1X,2I13)
      END
C= machine ibm7090
C>   34359738367 -34359738368
C? gfortran's word has 32 bits.
