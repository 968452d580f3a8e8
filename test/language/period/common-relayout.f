      COMMON M(2,2)
      CALL FILL
      WRITE(6,10) M(1,1),M(1,2),M(2,1),M(2,2)
   10 FORMAT(1X,4I2)
      STOP
      END
      SUBROUTINE FILL
      COMMON I,J(2),K
      I=1
      J(1)=2
      J(2)=3
      K=4
      RETURN
      END
C>  1 3 2 4
