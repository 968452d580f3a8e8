   10 READ 20, I
   20 FORMAT(I2)
      N=N+1
      IF (EOF(5).EQ.0) GO TO 10
      WRITE(6,901) N,I
  901 FORMAT(1X,2I2)
      END
C< 3
C>  2 3
C? gfortran lacks EOF.
