      COMMON K
      CALL PUT
      CALL GET
      END
      SUBROUTINE PUT
      COMMON K(100)
      K(100)=6
      END
      SUBROUTINE GET
      COMMON L(99),M
      WRITE(6,901) M
  901 FORMAT(1X,I2)
      END
C>  6
