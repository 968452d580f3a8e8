      DO 60 I=1,3
      X=I-2
      IF (X) 10,10,20
   10 K=K+I
   20 IF (X) 30,40,30
   30 L=L+I
   40 IF (X) 60,50,50
   50 M=M+I
   60 CONTINUE
      WRITE(6,901) K,L,M
  901 FORMAT(1X,3I2)
      END
C>  3 4 5
