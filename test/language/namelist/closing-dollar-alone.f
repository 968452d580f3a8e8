      NAMELIST /IN/ N
      READ(5,IN)
      WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
C< $IN N=4$
C>  4
C? gfortran wants $END.
