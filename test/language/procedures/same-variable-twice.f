      N=1
      CALL TWICE(N,N)
      WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
      SUBROUTINE TWICE(I,J)
      I=I+1
      J=J*3
      END
C>  6
