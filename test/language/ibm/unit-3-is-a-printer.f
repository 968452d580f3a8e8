      WRITE(3,10)
   10 FORMAT(5H 1130)
      END
C> 1130
C? gfortran writes a file.
