      CALL POINT(1.0)
      CALL POINT(1,2.0)
      WRITE(6,901)
  901 FORMAT(1X,5HAFTER)
      END
C! 1:12 warning: POINT takes 2 arguments, not 1...so this call does nothing
C! 2:18 warning: argument 1...must be REAL, not INTEGER...with a decimal point
C> AFTER
C? gfortran lacks GHOST.
