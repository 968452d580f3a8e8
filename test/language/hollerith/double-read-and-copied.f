      DOUBLE PRECISION A,B
      READ(5,10) A
   10 FORMAT(A8)
      B=A
      WRITE(6,10) B
      END
C= machine ibm360
C< LITHIUM
C> LITHIUM
