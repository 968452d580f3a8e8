      READ(5,10) X,Y
   10 FORMAT(2E6.0)
      WRITE(6,901) X,Y
  901 FORMAT(1X,2E10.2)
      END
C! 1:1 note: blanks are read as zeros
C<1.0E1 2.5
C>   0.10E+11  0.25E+01
C? gfortran ignores blanks in a number.
