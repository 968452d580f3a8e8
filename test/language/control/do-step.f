      DO 10 I=1,10,4
   10 WRITE(6,901) I
  901 FORMAT(1X,I3)
      END
C>   1
C>   5
C>   9
