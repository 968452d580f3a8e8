      CALL MAX(N)
      WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
      SUBROUTINE MAX(N)
      N=LARGER(3,4)
      END
      FUNCTION LARGER(I,J)
      LARGER=MAX(I,J)
      END
C>  4
