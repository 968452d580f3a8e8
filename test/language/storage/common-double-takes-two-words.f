      DOUBLE PRECISION D
      COMPLEX C
      COMMON D,C,K
      K=9
      C=(1.5,2.5)
      CALL SHOW
      END
      SUBROUTINE SHOW
      COMMON PAD(2),X,Y,K
      WRITE(6,901) X,Y,K
  901 FORMAT(1X,2F4.1,I2)
      END
C>  1.5 2.5 9
