      LOGICAL L
      COMPLEX Z
      NAMELIST /IN/ L,Z,X
      READ(5,IN)
      WRITE(6,901) L,Z,X
  901 FORMAT(1X,L1,3F5.1)
      END
C< $IN L=.TRUE., Z=(1.0,-2.0), X=3, $END
C> T  1.0 -2.0  3.0
