C     A TABLE IS READ ONE PLACE BELOW ITS START, AND THE VALUE CANNOT
C     MATTER. RIGHT VALUES: GFORTRAN.
      INTEGER HERE(4)
      DATA HERE/0,1,0,1/
      DO 20 K=1,5
      ITEM=K-1
      N=0
      IF (HERE(ITEM).EQ.1.AND.ITEM.GT.0) N=1
   20 WRITE(6,30) ITEM,N
   30 FORMAT(1X,2I3)
      STOP
      END
C>   0  0
C>   1  0
C>   2  1
C>   3  0
C>   4  1
C! 8:11 warning: HERE(0) is outside the storage of HERE | it reads as zero
