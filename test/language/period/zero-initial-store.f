      DIMENSION KBIN(3)
      DO 10 I=1,4
      J=MOD(I,2)+1
      KBIN(J)=KBIN(J)+I
   10 TOTAL=TOTAL+0.5
      WRITE(6,20) KBIN,TOTAL
   20 FORMAT(1X,3I3,F5.1)
      STOP
      END
C>   6  4  0  2.0
