      WRITE(6,10)
   10 FORMAT(2H A/2H+_/2H1B)
      END
C= printer asa
C>A<over>_
C><page>B
C? gfortran does not obey carriage control.
