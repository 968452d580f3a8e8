      WRITE(1) 5
      ENDFILE 1
      REWIND 1
   10 READ(1) I
      IF (EOF,1) 20,10
   20 REWIND 1
   30 READ(1) J
      IF (ENDFILE 1) 40,30
   40 WRITE(6,901) I,J
  901 FORMAT(1X,2I2)
      END
C>  5 5
C? gfortran lacks these statements.
