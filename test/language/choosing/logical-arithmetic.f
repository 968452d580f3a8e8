C     .TRUE. IS -1 ON THE VAX. RIGHT VALUES: VAX FORTRAN MANUAL.
      LOGICAL P,Q
      P=.TRUE.
      Q=.TRUE.
      K=IABS(P+Q)
      WRITE(6,'(1X,I3)') K
      END
C>   2
C@ vax
C? gfortran refuses it.
