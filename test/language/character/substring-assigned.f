      CHARACTER*6 A(2)
      DATA A/2*'------'/
      A(2)(2:4)='XY'
      WRITE(6,901) A
  901 FORMAT(1X,2A7)
      END
C>  ------ -XY --
