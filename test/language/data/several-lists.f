      DATA I,J/1,2/,X/1.5/ Y/-2.5/
      WRITE(6,901) I,J,X,Y
  901 FORMAT(1X,2I2,2F5.1)
      END
C>  1 2  1.5 -2.5
