      EXTERNAL &SIN
      WRITE(6,901) SIN(2.0)
  901 FORMAT(1X,F4.1)
      END
      FUNCTION SIN(X)
      SIN=X
      END
C>  2.0
C? gfortran lacks the ampersand.
