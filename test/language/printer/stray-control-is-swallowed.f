      WRITE(6,10) 234,567
   10 FORMAT(I3)
      END
C! 1:23 note: the printer takes the "2" in column 1
C= printer asa
C>34
C>67
C? gfortran does not obey carriage control.
