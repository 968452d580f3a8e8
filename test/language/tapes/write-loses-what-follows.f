      DO 10 I=1,3
   10 WRITE(2) I
      REWIND 2
      READ(2) I
      WRITE(2) 9
      REWIND 2
   20 READ(2,END=30) I
      N=10*N+I
      GO TO 20
   30 WRITE(6,901) N
  901 FORMAT(1X,I4)
      END
C>   19
