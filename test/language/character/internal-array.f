      CHARACTER*3 A(3)
      DATA A/3*'***'/
      WRITE(A,'(I2)') 1,2
      WRITE(6,901) A
  901 FORMAT(1X,3(A,1H.))
      END
C>  1 . 2 .***.
