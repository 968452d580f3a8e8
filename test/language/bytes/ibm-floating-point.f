C     The 360 has 1 as 41100000, and 0.1 as 40199999 and a rounding.
      REAL*8 D
      INTEGER*2 H(2)
      DIMENSION K(2),X(2)
      EQUIVALENCE (X,H),(D,K)
      X(1)=-118.625
      X(2)=0.1
      D=1.D60
      WRITE(6,1) X,H(1),X(2).EQ.0.1
      X(1)=D
      X(1)=X(1)*1.E-70*1.E-50
      D=1.
      WRITE(6,2) X(1),K
    1 FORMAT(1X,2Z9,I7,L2)
    2 FORMAT(1X,1PE11.4,2Z9)
      END
C>  C276A000 4019999A -15754 T
C>  1.0000E-60 41100000 00000000
C@ ibm360
C? gfortran is not this machine.
