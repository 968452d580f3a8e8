      WRITE(9,10) 1,2
   10 FORMAT(I2)
      END
C- unit-9.txt: 1
C- unit-9.txt: 2
C? gfortran names the file fort.9.
