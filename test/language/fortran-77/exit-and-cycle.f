      DO I=1,9
      IF (I.EQ.2) CYCLE
      IF (I.EQ.5) THEN
      EXIT
      END IF
      DO 10 J=1,2
      IF (J.EQ.1) CYCLE
   10 N=10*N+I
      END DO
      WRITE(6,901) N
  901 FORMAT(1X,I5)
      END
C>   134
