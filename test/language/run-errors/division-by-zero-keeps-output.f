      WRITE(6,901)
  901 FORMAT(1X,6HBEFORE)
      I=1/J
      END
C! 3:11 warning: J is never given a value
C! 3:10 error: integer division by zero
C> BEFORE
