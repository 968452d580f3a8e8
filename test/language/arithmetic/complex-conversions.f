      COMPLEX A,B
      A=3
      B=(2.5,7.0)
      X=B
      I=B
      WRITE(6,901) A,X,I
  901 FORMAT(1X,3F5.1,I2)
      END
C>   3.0  0.0  2.5 2
