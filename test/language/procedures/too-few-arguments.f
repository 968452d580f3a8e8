      CALL SHOW(4)
      END
      SUBROUTINE SHOW(I,J)
      WRITE(6,901) I
  901 FORMAT(1X,I2)
      END
C! 1:12 warning: SHOW takes 2 arguments, not 1
C>  4
