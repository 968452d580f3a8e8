      DO 10 I=1,2
   10 CALL BUMP(1)
      WRITE(6,901) 1
  901 FORMAT(1X,I2)
      END
      SUBROUTINE BUMP(I)
      I=I+1
      WRITE(6,902) I
  902 FORMAT(1X,I2)
      END
C>  2
C>  2
C>  1
C? gfortran keeps constants in memory that cannot be written.
