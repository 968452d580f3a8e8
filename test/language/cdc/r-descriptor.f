      READ(5,10) I
   10 FORMAT(R1)
      WRITE(6,901) I,I.EQ.1R7
  901 FORMAT(1X,I2,L2)
      END
C= machine ibm7090
C<7
C>  7 T
C? gfortran lacks the R descriptor.
