     0N=1
     1+2
   100M=5
      WRITE(6,901) N,M
  901 FORMAT(1X,2I2)
      END
C>  3 5
