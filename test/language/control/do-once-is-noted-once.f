      M=0
      DO 20 K=1,2
      DO 10 I=1,M
   10 N=N+1
      DO 20 J=5,1
   20 N=N+10
      WRITE(6,901) N
  901 FORMAT(1X,I3)
      END
C! 4:9 warning: N is read here before
C! 3:13 note: this DO starts beyond its limit and runs once...--std f77
C>  22
C? FORTRAN IV runs a DO at least once.
