      DIMENSION K(3)
      DATA K/12HABCDEFGHIJKL/
      WRITE(6,901) K
  901 FORMAT(1X,A4,1X,A4,1X,A4)
      END
C= machine ibm360
C> ABCD EFGH IJKL
C? gfortran keeps only a word of it.
