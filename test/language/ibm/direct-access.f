      DEFINE FILE 8(10,2,U,NEXT)
      DO 10 I=1,3
   10 WRITE(8'4-I) I,I*I
      READ(8'1) J,K
      READ(8'NEXT) L
      WRITE(6,901) J,K,L,NEXT
  901 FORMAT(1X,4I2)
      END
C>  3 9 2 3
C? gfortran lacks DEFINE FILE.
