      CALL DOWN(N)
      WRITE(6,901) N
  901 FORMAT(1X,I3)
      END
      SUBROUTINE UP(N)
      N=N+1
      RETURN
      ENTRY DOWN
      N=N-1
      END
C>  -1
C? gfortran gives such an ENTRY no arguments.
