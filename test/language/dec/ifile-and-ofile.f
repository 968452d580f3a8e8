      NAME='OUT'
      CALL IFILE(1,'TEXT')
      CALL OFILE(2,NAME)
      READ(1,1) N
      WRITE(2,1) N+1
    1 FORMAT(I3)
      END
C= machine pdp10
C+ TEXT: 41
C- OUT: 42
C? gfortran lacks these routines.
