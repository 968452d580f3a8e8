C     Most compilers counted in the variable itself.
      DO 10 I=1,10
      N=N+1
      IF (I.EQ.3) I=10
   10 CONTINUE
      WRITE(6,901) N
  901 FORMAT(1X,I3)
      END
C>   3
C? gfortran refuses to let a DO variable be set.
