      N=4
      X=2.5
      WRITE(6,10) N,X,N
   10 FORMAT(3H N=I2,2X2HX=F4.1/1XI1,4H END)
      STOP
      END
C> N= 4  X= 2.5
C> 4 END
