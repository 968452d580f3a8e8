      DATA I,X/1,1.0/
      READ(5,10) I,X
   10 FORMAT(I5,F10.2)
      WRITE(6,901) I,X
  901 FORMAT(1X,I2,F4.1)
      END
C<
C>  0 0.0
