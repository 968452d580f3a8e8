      READ *, I,X,J,K
      WRITE(6,901) I,X,J,K
  901 FORMAT(1X,I2,F4.1,2I2)
      END
C<1, 2.5   3
C<
C<  4 99
C>  1 2.5 3 4
