      DIMENSION K(2)
      WRITE(2) 2.5,7
      REWIND 2
      READ(2) K
      REWIND 2
      WRITE(2) K
      REWIND 2
      READ(2) X,N
      WRITE(6,901) X,N
  901 FORMAT(1X,F4.1,I2)
      END
C>  2.5 7
