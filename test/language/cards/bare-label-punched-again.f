      DO 17 I=1,3
      IF (I-2) 16,17,16
   16 WRITE(6,1) I
   17
   17 CONTINUE
    1 FORMAT(I2)
      END
C> 1
C> 3
C? gfortran refuses a label that has no statement.
