C     The middle routine takes the array for a plain variable.
      DIMENSION K(3)
      DATA K/1,2,3/
      CALL MIDDLE(K)
      END
      SUBROUTINE MIDDLE(L)
      CALL INNER(L)
      END
      SUBROUTINE INNER(M)
      DIMENSION M(3)
      WRITE(6,901) M
  901 FORMAT(1X,3I2)
      END
C>  1 2 3
