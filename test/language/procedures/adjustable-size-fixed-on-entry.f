      DIMENSION K(6)
      DATA K/1,2,3,4,5,6/
      M=2
      CALL SHOW(K,M)
      END
      SUBROUTINE SHOW(K,M)
      DIMENSION K(M,3)
      M=1
      WRITE(6,901) K(1,3),K
  901 FORMAT(1X,7I2)
      END
C>  5 1 2 3 4 5 6
