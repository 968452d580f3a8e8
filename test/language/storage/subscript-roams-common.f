C     One loop clears or fills a whole block through its first array.
      COMMON K(1),L,M(2)
      N=4
      DO 10 I=1,N
   10 K(I)=I*I
      WRITE(6,901) L,M
  901 FORMAT(1X,3I3)
      END
C>   4  9 16
