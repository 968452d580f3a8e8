      SQ(X)=X*X
      HYP(X,Y)=SQRT(SQ(X)+SQ(Y))+Z
      Z=0.5
      WRITE(6,901) HYP(HYP(3.0,4.0)-0.5,12.0)
  901 FORMAT(1X,F5.1)
      END
C>  13.5
