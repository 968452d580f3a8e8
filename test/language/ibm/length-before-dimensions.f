      REAL A*8(2)/1.D0,3.D0/
      WRITE(6,901) A(1)/A(2)
  901 FORMAT(1X,F15.12)
      END
C= machine ibm360
C>  0.333333333333
C? gfortran wants the length after the dimensions.
