      WRITE(6,901) HALF(5.0),NTWICE(4)
  901 FORMAT(1X,F5.1,I3)
      END
      FUNCTION HALF(X)
      HALF=X/2.0
      RETURN
      ENTRY NTWICE(N)
      NTWICE=2*N
      END
C>   2.5  8
