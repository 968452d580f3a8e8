      TAN(X)=X+1.0
      WRITE(6,901) TAN(1.0)
  901 FORMAT(1X,F4.1)
      END
C>  2.0
