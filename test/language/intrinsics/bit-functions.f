      WRITE(6,901) IAND(12,10),IOR(12,10),IEOR(12,10),NOT(5),AND(-1,77),
     1OR(1,4),XOR(7,2)
  901 FORMAT(1X,7I4)
      END
C>    8  14   6  -6  77   5   5
