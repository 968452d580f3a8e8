      CHARACTER C
      DATA C/65/
      WRITE(6,901) C
  901 FORMAT(1X,A)
      END
C> A
C? gfortran refuses the number.
