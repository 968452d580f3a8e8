      DO 10 I=2147483646,2147483647
   10 N=N+1
      WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
C= machine ibm360
C>  2
C? gfortran's loop variable overflows.
