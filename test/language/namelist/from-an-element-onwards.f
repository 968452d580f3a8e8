      DIMENSION K(2,2)
      NAMELIST /IN/ K
      READ(5,IN)
      WRITE(6,901) K
  901 FORMAT(1X,4I2)
      END
C< &IN K(2,1)=5,6 &END
C>  0 5 6 0
C? gfortran steps the last subscript.
