      READ(5,10) I,J,K,X,L
   10 FORMAT(3I3,F4.2,I1)
      WRITE(6,20) I,J,K,X,L
   20 FORMAT(1X,3I4,F6.2,I2)
      STOP
      END
C<7  1 2    25 9
C>  700 102   0  2.50 9
C! 1:1 note: blanks are read as zeros, so "7  " is 700
C? gfortran ignores blanks in a number.
