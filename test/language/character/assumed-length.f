      CHARACTER*5 A
      A='HELLO'
      CALL SHOW(A)
      CALL SHOW(A(2:3))
      CALL SHOW(A//'!')
      END
      SUBROUTINE SHOW(T)
      CHARACTER*(*) T
      WRITE(6,901) LEN(T),T
  901 FORMAT(1X,I2,1X,A)
      END
C>  5 HELLO
C>  2 EL
C>  6 HELLO!
