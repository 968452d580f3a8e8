      DO 10 I=1,2
      DO 20 J=1,2
   10 CONTINUE
   20 CONTINUE
      END
C! 2:7 error: this DO must end before the DO on line 1 does
