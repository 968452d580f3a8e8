      WRITE(2) 1
      END FILE 2
      WRITE(2) 2
      REWIND 2
   10 READ(2,END=20) I
      GO TO 10
   20 READ(2) J
      WRITE(6,901) I,J
  901 FORMAT(1X,2I2)
      END
C>  1 2
C? gfortran allows one file to a unit.
