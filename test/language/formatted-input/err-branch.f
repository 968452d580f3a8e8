   10 READ(5,20,ERR=30,END=40) I
   20 FORMAT(I2)
      N=N+I
      GO TO 10
   30 M=M+1
      GO TO 10
   40 WRITE(6,901) N,M
  901 FORMAT(1X,2I3)
      END
C< 3
C<XY
C< 4
C>   7  1
