      DEFINE FILE 8(10,2,U,NEXT)
      WRITE(8'1) 1
      DO 10 I=NEXT,1
   10 WRITE(6,901) I
  901 FORMAT(1X,I2)
      END
C! 3:13 note: this DO starts beyond
C>  2
C? gfortran lacks DEFINE FILE.
