      READ(5,1) N
      DO 2 I=1,N
    2 WRITE(6,1) N
    1 FORMAT(I3)
      END
C>  0
C<
C<  2
C! 1:1 warning: the first data card is blank
C? gfortran does not run the loop.
