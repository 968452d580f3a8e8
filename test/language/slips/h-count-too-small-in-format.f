   10 FORMAT(5H RESULT,I5)
      END
C! 1:22 error: ...check the H count: 5H takes " RESU"
