      DIMENSION IS(6)
      DATA IS/6*0/
      CALL SYSTEMC(115,IS)
      WRITE(6,1) EXP(-1.E4)
    1 FORMAT(F4.1)
      END
C> 0.0
C? gfortran lacks SYSTEMC.
