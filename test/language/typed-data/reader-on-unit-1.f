      NIN=1
      READ(NIN,1) K
      WRITE(6,1) K
    1 FORMAT(I3)
      END
C> 42
C< 42
C! 2:7 note: unit 1 is read and has not been written, so it is taken for the card reader
C? gfortran has its reader on 5.
