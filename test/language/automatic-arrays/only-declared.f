      CALL SET(X,2000000)
      PRINT 1, X
    1 FORMAT(F4.1)
      END
      SUBROUTINE SET(A,N)
      DIMENSION OLD(N,N)
      A=2.5
      END
C? it takes the storage all the same
C> 2.5
