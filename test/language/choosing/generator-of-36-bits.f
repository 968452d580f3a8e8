      IX=34359726023
      IY=IX*3125
      IF(IY.LT.0) IY=IY+34359738367+1
      WRITE(6,1) IY
    1 FORMAT(1X,I12)
      END
C>  34321160243
C@ ibm7090
C? gfortran is not this machine.
