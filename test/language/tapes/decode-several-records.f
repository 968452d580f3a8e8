      DIMENSION K(2)
      DATA K/4H  12,4H  34/
      DECODE(4,10,K) I,J
   10 FORMAT(I4)
      WRITE(6,901) I,J
  901 FORMAT(1X,2I3)
      END
C= machine ibm360
C>  12 34
C? gfortran lacks DECODE.
