      DIMENSION K(3,3)
      DATA ((K(I,J),J=1,I),I=1,3)/1,2,3,4,5,6/
      WRITE(6,901) K
  901 FORMAT(1X,9I2)
      END
C>  1 2 4 0 3 5 0 0 6
