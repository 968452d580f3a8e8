      IF (1.GT.2) 10,20
   10 N=1
   20 WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
C>  0
C? gfortran lacks the IF with two labels.
