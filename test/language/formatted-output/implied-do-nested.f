      DIMENSION K(2,2)
      DATA K/1,2,3,4/
      WRITE(6,901) (I,(K(I,J),J=1,2),I=1,2)
  901 FORMAT(1X,6I2)
      END
C>  1 1 3 2 2 4
