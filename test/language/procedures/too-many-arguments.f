      CALL SHOW(4,5)
      END
      SUBROUTINE SHOW(I)
      WRITE(6,901) I
  901 FORMAT(1X,I2)
      END
C! 1:12 warning: SHOW takes 1 argument, not 2
C>  4
