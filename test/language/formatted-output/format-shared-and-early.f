   10 FORMAT(I3)
      WRITE(6,10) 1
      WRITE(6,10) 2
      END
C>  1
C>  2
