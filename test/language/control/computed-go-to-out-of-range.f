      DO 20 I=1,2
      GO TO (20,20) 3*I-3
      N=N+1
   20 CONTINUE
      WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
C>  2
