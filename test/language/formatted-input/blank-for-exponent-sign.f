C     Printers of the period left a blank for the plus.
      READ(5,10) A
   10 FORMAT(E10.3)
      WRITE(6,901) A
  901 FORMAT(1X,F7.1)
      END
C< 0.125E 03
C>   125.0
