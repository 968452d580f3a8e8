      I=2**46
      WRITE(6,901) I-1+I,I+I
  901 FORMAT(1X,2I17)
      END
C>   140737488355327 -140737488355328
C? gfortran's word has 32 bits.
