      DATA I/1,2/
      WRITE(6,901) I
  901 FORMAT(1X,I2)
      END
C! 1:16 warning: there are more values than variables
C>  1
C? gfortran refuses the statement.
