      GO TO 10
   10 FORMAT(I2)
      END
C! 1:13 error: 10 is the label of a FORMAT
