      INCLUDE 'none.inc'
      END
C! 1:7 error: there is no file none.inc to include
