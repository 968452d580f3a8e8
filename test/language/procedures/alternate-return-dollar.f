      CALL PICK($10)
      N=1
   10 WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
      SUBROUTINE PICK($)
      RETURN 1
      END
C>  0
C? gfortran lacks Univac's form.
