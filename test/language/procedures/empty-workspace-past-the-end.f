      DIMENSION K(2)
      N=3
      CALL SHOW(K(N),0)
      END
      SUBROUTINE SHOW(K,N)
      DIMENSION K(1)
      WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
C>  0
