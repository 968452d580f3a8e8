      CHARACTER*8 A
      A='XXXXXXXX'
      WRITE(A(2:6),'(I3)') 42
      WRITE(6,901) A
  901 FORMAT(1X,A)
      END
C> X 42  XX
