      DIMENSION L(4)
      COMMON K(2)
      EQUIVALENCE (K(2),L(1))
      L(4)=7
      CALL SHOW
      END
      SUBROUTINE SHOW
      COMMON M(5)
      WRITE(6,901) M(5)
  901 FORMAT(1X,I2)
      END
C>  7
