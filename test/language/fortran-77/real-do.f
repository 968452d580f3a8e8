      SAVE
      DO 10, X=0.0,1.0,0.25
   10 S=S+X
      WRITE(6,901) S,X
  901 FORMAT(1X,2F5.2)
      END
C>  2.50 1.25
