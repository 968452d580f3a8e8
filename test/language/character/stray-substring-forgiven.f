      CHARACTER*4 S
      S='ABCD'
      DO 10 I=-2,6,2
   10 PRINT '(3A)', '<', S(I:I+1), '>'
      I=0
      S(I:2)='XYZ'
      PRINT '(A)', S
      END
C= subscripts warn
C? it reads whatever lies there
C><  >
C>< A>
C><BC>
C><D >
C><  >
C>ABCD
C! 4:26 warning: the substring S(-2:-1) is outside the storage of S | what is outside reads as blanks
C! 6:7 warning: the substring S(0:2) is outside
