      DIMENSION K(3,3)
      DATA (K(I,I),I=1,3)/3*1/,((K(I,J),I=1,1),J=2,3)/5,6/
      WRITE(6,901) K
  901 FORMAT(1X,9I2)
      END
C>  1 0 0 5 1 0 6 0 1
