      PUBLIC N,K(2)
      N=3
      K(2)=4
      CALL SHOW
      END
      SUBROUTINE SHOW
      PUBLIC K(2),N
      WRITE(6,901) N,K(2)
  901 FORMAT(1X,2I2)
      END
C>  3 4
C? gfortran lacks EGTRAN's PUBLIC.
