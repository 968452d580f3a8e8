      WRITE(6,10) (I,I=1,5)
   10 FORMAT(2H >,2I2)
      END
C> > 1 2
C> > 3 4
C> > 5
