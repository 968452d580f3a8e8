      DATA I,J/1/
      WRITE(6,901) I,J
  901 FORMAT(1X,2I2)
      END
C! 1:14 warning: there is no value for J
C>  1 0
C? gfortran refuses the statement.
