      LOGICAL ODD
      COMPLEX ROT,Z
      ODD(N)=MOD(N,2).EQ.1
      IHALF(X)=X/2.0
      ROT(Z)=Z*(0.0,1.0)
      WRITE(6,901) ODD(3),IHALF(7.0),ROT(ROT((1.0,2.0)))
  901 FORMAT(1X,L2,I2,2F5.1)
      END
C>  T 3 -1.0 -2.0
