      WRITE(6,901) 1,2
  901 FORMAT(1X,3(I1,:,1H,))
      END
C> 1,2
