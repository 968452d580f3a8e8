      READ(5,10)
      READ(5,10) I
   10 FORMAT(I1)
      WRITE(6,901) I
  901 FORMAT(1X,I2)
      END
C<1
C<2
C>  2
