      READ(5,10) I,J
   10 FORMAT(I3)
      WRITE(6,901) I,J
  901 FORMAT(1X,2I4)
      END
C! 1:1 note: blanks are read as zeros, so "1  " is 100
C<1
C< 2
C>  100  20
C? gfortran ignores blanks in a number.
