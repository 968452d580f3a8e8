      READ 10, I,X
   10 FORMAT(I3,F5.1)
      PRINT 10, I+1,X
      END
C<  7  2.5
C>  8  2.5
