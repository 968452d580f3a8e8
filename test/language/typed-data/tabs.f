      READ(5,1) N,A,B,M
      WRITE(6,1) N,A,B,M
    1 FORMAT(I5,2X,2F6.3,I2)
      END
C>   12   1.250-2.500 7
C<12	1.25	-2.500000	7
C! 1:1 note: the data is typed with tabs
C? gfortran does not end a number at a tab.
