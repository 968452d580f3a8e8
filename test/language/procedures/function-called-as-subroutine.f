      CALL F(N)
      WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
      FUNCTION F(N)
      N=3
      F=0.0
      END
C>  3
C? gfortran refuses the CALL.
