      SAVE
      DO 10 I=5,1
   10 N=N+1
      WRITE(6,901) N,I,(J,J=1,0)
  901 FORMAT(1X,2I2)
      END
C>  0 5
