      DIMENSION K(2)
      NAMELIST /IN/ K
      READ(5,IN)
      END
C! 1:12 error: ...there are more values than K holds
C< &IN K=1,2,3 &END
