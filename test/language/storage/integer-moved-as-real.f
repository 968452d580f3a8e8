      EQUIVALENCE (X,I),(Y,J)
      DATA I/12/
      Y=X
      WRITE(6,1) J
    1 FORMAT(I3)
      END
C> 12
