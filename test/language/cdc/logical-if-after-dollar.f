      I=1 $ IF (I.EQ.1) J=2 $ IF (I.EQ.2) K=3
      WRITE(6,901) J,K
  901 FORMAT(1X,2I2)
      END
C>  2 0
C? gfortran lacks CDC's $.
