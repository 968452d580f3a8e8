      N$A=3
      K$=4
      M=N$A*K$
      WRITE(6,901) M
  901 FORMAT(1X,I3)
      END
C>  12
