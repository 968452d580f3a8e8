      WRITE(6,10)
   10 FORMAT(2H A/2H0B/2H-C/2H D)
      END
C= printer asa
C>A
C>
C>B
C>
C>
C>C
C>D
C? gfortran does not obey carriage control.
