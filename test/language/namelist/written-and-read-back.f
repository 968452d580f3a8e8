      CHARACTER*4 C
      NAMELIST /G/ X,C
      X=0.125
      C='I''M'
      OPEN(1,STATUS='SCRATCH')
      WRITE(1,G)
      X=0.0
      C=' '
      REWIND 1
      READ(1,NML=G)
      WRITE(6,901) X,C
  901 FORMAT(1X,F6.3,1X,A)
      END
C>  0.125 I'M
