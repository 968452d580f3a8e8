      TYPE INTEGER A
      DOUBLE D
      COMMON /1/ A
      LEVEL 2, A
      A=2.5
      D=1.D0/3.D0
      WRITE(6,901) A,D
  901 FORMAT(1X,I2,F15.12)
      END
C= machine ibm360
C>  2 0.333333333333
C? gfortran lacks these forms.
