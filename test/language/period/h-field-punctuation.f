      N=7
      WRITE(6,10) N,N
   10 FORMAT(6H F(X/2,I2,7H), Y=( ,I1,2H* )
      WRITE(6,20)
   20 FORMAT(10H OHM'S LAW)
      STOP
      END
C> F(X/2 7), Y=( 7*
C> OHM'S LAW
