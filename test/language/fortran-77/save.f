      CALL COUNT
      CALL COUNT
      END
      SUBROUTINE COUNT
      COMMON /C/ M
      SAVE N,/C/
      N=N+1
      WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
C>  1
C>  2
