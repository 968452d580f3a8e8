      IF (N.EQ.0) THEN
      GO TO 10
      N=5
   10 END IF
      WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
C>  0
C! 1:11 warning: N is read here before
