      IMPLICIT NONE
      INTEGER X
      X=7.5
      WRITE(6,901) X
  901 FORMAT(1X,I2)
      END
C>  7
