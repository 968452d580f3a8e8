      WRITE(6,'(A)') 'HELLO',' THERE'
      END
C= printer asa
C= std f77
C>HELLO
C>THERE
C? gfortran does not obey carriage control.
