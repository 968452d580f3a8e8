   10 READ(5,20) I
   20 FORMAT(I2)
      IF (EOF(5)) 40,30
   30 N=N+I
      GO TO 10
   40 WRITE(6,901) N
  901 FORMAT(1X,I3)
      END
C< 3
C< 4
C>   7
C? gfortran lacks EOF.
