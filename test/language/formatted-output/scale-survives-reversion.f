      WRITE(6,10) 1.5,1.5,1.5
   10 FORMAT(F7.1,1PE10.1)
      END
C>    1.5   1.5E+00
C>   15.0
