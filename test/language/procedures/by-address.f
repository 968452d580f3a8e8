      DIMENSION K(2)
      K(2)=1
      CALL BUMP(K(2))
      CALL BUMP(N)
      WRITE(6,901) K(2),N
  901 FORMAT(1X,2I2)
      END
      SUBROUTINE BUMP(I)
      I=I+1
      END
C>  2 1
