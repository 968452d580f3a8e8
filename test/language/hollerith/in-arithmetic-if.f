C     Before the logical IF, words were compared by subtracting them.
      DATA WORD/4HSTOP/,KEY/4HSTOP/
      IF (WORD-4HSTOP) 30,10,30
   10 IF (KEY-4HSTEP) 20,30,20
   20 N=1
   30 WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
C= machine ibm360
C>  1
C? gfortran refuses arithmetic on text.
