      WRITE(6,10) N
   10 FORMAT(3H N=)
      END
C! 1:19 warning: N is never given a value
C! 1:19 error: the format has no edit descriptor for this item
C> N=
