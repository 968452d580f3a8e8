      DIMENSION K(3)
      ENCODE(12,10,K) 2.5,17
   10 FORMAT(2HX=,F4.1,3H N=,I3)
      WRITE(6,901) K
  901 FORMAT(1X,3A4)
      END
C= machine ibm360
C> X= 2.5 N= 17
C? gfortran lacks ENCODE.
