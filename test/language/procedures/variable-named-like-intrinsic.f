      DIMENSION SIN(2)
      SIN(2)=3.0
      MAX=4
      WRITE(6,901) SIN(2),MAX
  901 FORMAT(1X,F4.1,I2)
      END
C>  3.0 4
