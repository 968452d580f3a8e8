      I=1
      IF (1.EQ.I.AND.2.GT.I) N=N+1
      IF (1..EQ.1.E0.AND.1.D0.LE.2.) N=N+10
      WRITE(6,901) N
  901 FORMAT(1X,I3)
      END
C>  11
