      NAMELIST /IN/ ALPHA
      READ(5,IN)
      END
C! 1:6 error: ...ALHPA is not in this NAMELIST | did you mean ALPHA?
C< &IN ALHPA=1.0 &END
