   10 READ(5,20,END=30) I
   20 FORMAT(I2)
      N=N+I
      GO TO 10
   30 WRITE(6,901) N
  901 FORMAT(1X,I3)
      END
C< 3
C< 4
C>   7
