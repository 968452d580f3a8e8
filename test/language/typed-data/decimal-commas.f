      READ(5,1) A,B
      WRITE(6,1) A,B
    1 FORMAT(2F8.3)
      END
C>   1.250  -2.500
C<    1,25    -2,5
C! 1:1 warning: the data has decimal commas
C? gfortran ends a number at a comma.
