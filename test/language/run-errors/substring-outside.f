      CHARACTER*3 A
      I=5
      A(2:I)='X'
      END
C! 3:7 error: the substring A(2:5) is outside
