C     In BCD, A is 17 and B is 18.
      I=2RAB
      J=3LABC
      WRITE(6,901) I,I,J
  901 FORMAT(1X,I5,1X,R2,1X,A3)
      END
C= machine ibm7090
C>  1106 AB ABC
C? gfortran lacks L and R constants.
