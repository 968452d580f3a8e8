      DOUBLE PRECISION E
      E=1.D0
   10 E=E/2.D0
      N=N+1
      IF (1.D0+E.GT.1.D0) GO TO 10
      WRITE(6,901) N
  901 FORMAT(1X,I3)
      END
C>  53
