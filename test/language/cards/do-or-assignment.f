C     Only the comma makes a DO.
      DO 10 I=1.5
      DO 10 I=1,5
   10 N=N+I
      WRITE(6,901) DO10I,N
  901 FORMAT(1X,F4.1,I3)
      END
C>  1.5 15
