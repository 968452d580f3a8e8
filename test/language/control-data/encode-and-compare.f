      DIMENSION T(2)
      DATA A,B/10HZZZZZZZZZA,10HZZZZZZZZZB/
      ENCODE(20,1,T) B,-12.5
      DECODE(20,1,T) C,X
      IF(C-A) 3,4,3
    3 PRINT 2,T,C.EQ.B,X
    4 STOP
    1 FORMAT(A10,F10.2)
    2 FORMAT(1X,2A10,L2,F6.1)
      END
C> ZZZZZZZZZB    -12.50 T -12.5
C@ cdc
C? gfortran is not this machine.
