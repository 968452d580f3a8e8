C     No FORMAT or DATA hints that the second word matters.
      DOUBLE PRECISION D,E
      DIMENSION K(2),L(2)
      EQUIVALENCE (D,K),(E,L)
      K(1)=5
      K(2)=6
      E=D
      WRITE(6,1) L
    1 FORMAT(1X,2I2)
      END
C>  5 6
C@ kdf9
