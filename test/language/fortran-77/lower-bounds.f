      DIMENSION K(-1:1,0:1)
      DATA K/1,2,3,4,5,6/
      CALL SHOW(K,-2)
      WRITE(6,901) K(-1,1),K(1,0)
  901 FORMAT(1X,2I2)
      END
      SUBROUTINE SHOW(K,L)
      DIMENSION K(L:*)
      WRITE(6,902) K(0)
  902 FORMAT(1X,I2)
      END
C>  3
C>  4 3
