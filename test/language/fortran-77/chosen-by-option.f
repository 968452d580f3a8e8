      DO 10 I=2,1
   10 N=1
      WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
C= std f77
C>  0
