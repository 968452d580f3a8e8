      CALL IFILE(1,2)
      END
      SUBROUTINE IFILE(I,J)
      WRITE(6,1) I+J
    1 FORMAT(I2)
      END
C> 3
