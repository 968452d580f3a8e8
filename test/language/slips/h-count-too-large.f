   10 FORMAT(12H SHORT,I5)
      END
C! 1:15 error: ...check the H count
