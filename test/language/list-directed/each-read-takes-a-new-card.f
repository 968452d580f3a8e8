      READ *, I
      READ *, J
      WRITE(6,901) I,J
  901 FORMAT(1X,2I2)
      END
C<1 2
C<3
C>  1 3
