      DIMENSION K(2,3)
      DATA K/1,2,3,4,5,6/
      I=5
      WRITE(6,901) K(I,1),K(I-5,2)
  901 FORMAT(1X,2I2)
      END
C>  5 2
