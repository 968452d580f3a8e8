      CALL SHOW('IT''S')
      END
      SUBROUTINE SHOW(K)
      WRITE(6,901) K
  901 FORMAT(1X,A4)
      END
C> IT'S
