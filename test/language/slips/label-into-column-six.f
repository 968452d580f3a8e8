      GO TO 20
    20 CONTINUE
      END
C! 1:13 error: no statement ... | on line 2 its last digit is in column 6
