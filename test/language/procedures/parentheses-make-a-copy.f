      N=1
      CALL BUMP((N))
      CALL BUMP(N+0)
      WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
      SUBROUTINE BUMP(I)
      I=I+1
      END
C>  1
