      DATA K/1H0/
      WRITE(6,901)
  901 FORMAT(1X,1HA)
      WRITE(6,10) K
   10 FORMAT(A1,1HB)
      END
C= printer asa
C>A
C>
C>B
C? gfortran does not obey carriage control.
