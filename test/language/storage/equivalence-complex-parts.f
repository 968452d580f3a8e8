      COMPLEX C(2)
      DIMENSION X(4)
      EQUIVALENCE (C,X)
      C(2)=(3.0,4.0)
      X(2)=2.0
      WRITE(6,901) X,C
  901 FORMAT(1X,8F4.1)
      END
C>  0.0 2.0 3.0 4.0 0.0 2.0 3.0 4.0
