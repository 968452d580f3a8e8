      DO 10 I=1,4
      IF (I.EQ.1) THEN
      N=N+1
      ELSE IF (I.LT.4) THEN
      IF (I.EQ.2) THEN
      N=N+10
      ELSE
      N=N+100
      END IF
      ELSE
      N=N+1000
      ENDIF
   10 CONTINUE
      WRITE(6,901) N
  901 FORMAT(1X,I5)
      END
C>  1111
