      NAMELIST /IN/ N
      READ(5,IN)
      WRITE(6,901) N
  901 FORMAT(1X,I3)
      END
C< $IN N=20., $END
C>  20
C? gfortran refuses the point.
