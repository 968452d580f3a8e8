C     A program looks for an optional file on a machine long gone.
      OPEN(8,FILE='/lost-machine/site/plot.cfg',STATUS='OLD',IOSTAT=K)
      IF (K.NE.0) WRITE(6,'(A)') ' NO SITE FILE, DEFAULTS USED'
      END
C> NO SITE FILE, DEFAULTS USED
