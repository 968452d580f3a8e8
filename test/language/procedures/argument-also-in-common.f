      COMMON N
      CALL SET(N)
      END
      SUBROUTINE SET(I)
      COMMON N
      N=4
      WRITE(6,901) I
  901 FORMAT(1X,I2)
      END
C>  4
