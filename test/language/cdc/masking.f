      I=77B.AND.1234B
      J=70B.OR.7
      K=.NOT.0
      WRITE(6,901) I,J,K
  901 FORMAT(1X,3I3)
      END
C>  28 63 -1
C? gfortran lacks octal constants with B.
