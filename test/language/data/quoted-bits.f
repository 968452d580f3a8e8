      DATA I,J,K,L/O'17',Z'1F','1F'X,B'101'/
      WRITE(6,901) I,J,K,L
  901 FORMAT(1X,4I3)
      END
C>  15 31 31  5
