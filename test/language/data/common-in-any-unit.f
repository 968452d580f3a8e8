      COMMON /T/ K
      WRITE(6,901) K
  901 FORMAT(1X,I2)
      END
      SUBROUTINE NEVER
      COMMON /T/ K
      DATA K/8/
      END
C>  8
