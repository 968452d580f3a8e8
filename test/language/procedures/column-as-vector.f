      DIMENSION K(2,3)
      DATA K/1,2,3,4,5,6/
      CALL SHOW(K(1,3))
      END
      SUBROUTINE SHOW(K)
      DIMENSION K(2)
      WRITE(6,901) K
  901 FORMAT(1X,2I2)
      END
C>  5 6
