      REAL A*8,B*4
      INTEGER K*2
      A=1.D0/3
      B=0.5
      K=7
      WRITE(6,901) A,B,K
  901 FORMAT(1X,F15.12,F4.1,I2)
      END
C>  0.333333333333 0.5 7
C? gfortran takes a length on a name only for CHARACTER.
