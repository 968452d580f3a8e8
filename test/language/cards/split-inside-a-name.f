      KOU
     1NT=12
     234
      WRITE(6,901) KOUNT
  901 FORMAT(1X,I5)
      END
C>  1234
