      DO 10 I=1.3
   10 N=N+1
      WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
C! 1:7 warning: this sets a variable named DO10I, and is not a DO
C>  1
