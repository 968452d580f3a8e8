      DIMENSION K(6)
      LOC(I,J)=I+J*(J-1)/2
      K(LOC(2,3))=9
      WRITE(6,901) K
  901 FORMAT(1X,6I2)
      END
C>  0 0 0 0 9 0
