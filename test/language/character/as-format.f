      CHARACTER F*10,G(2)*4
      DATA G/'(1X,','I2)'/
      F='(1X,I1)'
      F(6:6)='4'
      WRITE(6,F) 1
      WRITE(6,G) 2
      WRITE(6,'(1X,'//'I3)') 3
      END
C>    1
C>  2
C>   3
