      REAL*8 THIRD
      WRITE(6,901) THIRD(1)
  901 FORMAT(1X,F15.12)
      END
      REAL FUNCTION THIRD*8(/N/)
      THIRD=N/3.D0
      END
C= machine ibm360
C>  0.333333333333
C? gfortran lacks these forms.
