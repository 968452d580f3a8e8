      FREQUENCY 10(1,2,1),20(5)
   10 IF (N) 20,20,20
   20 WRITE(6,901)
  901 FORMAT(1X,2HOK)
      END(0,1,0,0,1)
C> OK
C? gfortran lacks FORTRAN II.
C! 2:11 warning: N is never given a value
