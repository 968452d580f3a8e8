      LOGICAL L
      L=1
      I=L
      WRITE(6,901) L,I
  901 FORMAT(1X,L2,I2)
      END
C>  T 1
