      CHARACTER*12 A
      A=' 12 3.5 7 '
      READ(A,'(I3,F4.1)') I,X
      READ(A,*) J,Y,K
      WRITE(6,901) I,X,J,Y,K
  901 FORMAT(1X,2(I3,F4.1),I2)
      END
C>  12 3.5 12 3.5 7
