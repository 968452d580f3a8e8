      LOGICAL*1 B
      DATA B/9/
      X=B
      WRITE(6,901) X
  901 FORMAT(1X,F4.1)
      END
C>  9.0
C? gfortran refuses the assignment.
