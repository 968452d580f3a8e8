CALL SHOW(1)
      WRITE(6,901)
  901 FORMAT(1X,2HOK)
      END
C! 1:1 warning: this card is a comment
C> OK
