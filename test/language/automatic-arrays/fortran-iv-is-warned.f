      CALL SET(2)
      END
      SUBROUTINE SET(N)
      DIMENSION B(N)
      B(N)=2.5
      PRINT 1, B(N)
    1 FORMAT(F4.1)
      END
C> 2.5
C! 4:17 warning: B is not an argument, so it is taken for an automatic array, ...--std f77
