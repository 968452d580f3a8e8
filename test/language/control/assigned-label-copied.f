C     A label is only a number, so another variable can carry it.
      ASSIGN 20 TO K
      L=K
      GO TO L,(10,20)
   10 N=1
   20 WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
C>  0
C? gfortran keeps an assigned label apart from the variable's value.
