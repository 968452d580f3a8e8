      DATA X,I/3,2.9/
      WRITE(6,901) X,I
  901 FORMAT(1X,F4.1,I2)
      END
C>  3.0 2
