      INTEGER IF(2),DO,GOTO,CALL,READ,WRITE(2),END,DATA,STOP
      IF(1)=1
      DO=2
      GOTO=3
      CALL=4
      READ=5
      WRITE(2)=6
      END=7
      DATA=8
      STOP=9
      IF(IF(1).EQ.1) IF(2)=10
      WRITE(6,901) IF,DO,GOTO,CALL,READ,WRITE(2),END,DATA,STOP
  901 FORMAT(1X,10I3)
      END
C>   1 10  2  3  4  5  6  7  8  9
