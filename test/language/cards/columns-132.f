      N=1                                                                      +20
      WRITE(6,901) N
  901 FORMAT(1X,I3)
      END
C= columns 132
C>  21
