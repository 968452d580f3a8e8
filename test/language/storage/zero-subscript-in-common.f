      COMMON K0,K(3)
      I=0
      K(I)=8
      WRITE(6,901) K0
  901 FORMAT(1X,I2)
      END
C>  8
