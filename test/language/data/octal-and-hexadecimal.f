      DATA I,J,K,L/O17,Z1F,17B,"17/
      WRITE(6,901) I,J,K,L
  901 FORMAT(1X,4I3)
      END
C>  15 31 15 15
C? gfortran lacks these forms.
