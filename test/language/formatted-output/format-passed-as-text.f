      CALL SHOW(11H(3H N=,I2) ,4)
      END
      SUBROUTINE SHOW(F,N)
      DIMENSION F(3)
      WRITE(6,F) N
      END
C> N= 4
