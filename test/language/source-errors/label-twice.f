   10 X=1.0
   10 Y=1.0
      END
C! 2:1 error: the label 10 is already on line 1
