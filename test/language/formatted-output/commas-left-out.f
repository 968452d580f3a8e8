      WRITE(6,10) 1,2.5,3
   10 FORMAT(1H 2X'N'I2,1X1HXF4.1/1H I1'!')
      END
C>   N 1 X 2.5
C> 3!
