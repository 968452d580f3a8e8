      PARAMETER N=6
      DIMENSION K(-2/2),L(0/N),M(N/2)
      DO 2 I=-2,2
    2 K(I)=I^2
      L(0)=7
      M(3)=0
      TYPE 1,K,L(0),M
    1 FORMAT(9I2)
      END
C> 4 1 0 1 4 7 0 0 0
C? gfortran is not this machine.
