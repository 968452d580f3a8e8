      N=0
      KOUNT=0
      DO 10 I=1,N
   10 KOUNT=KOUNT+1
      WRITE(6,20) KOUNT
   20 FORMAT(6H TRIPS,I2)
      STOP
      END
C> TRIPS 1
C! 3:13 note: this DO starts beyond its limit and runs once
C? FORTRAN IV runs a DO at least once.
