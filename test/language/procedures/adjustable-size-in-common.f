      COMMON M
      DIMENSION K(4)
      DATA K/1,2,3,4/
      M=2
      CALL SHOW(K)
      END
      SUBROUTINE SHOW(K)
      COMMON M
      DIMENSION K(M,1)
      WRITE(6,901) K(1,2)
  901 FORMAT(1X,I2)
      END
C>  3
