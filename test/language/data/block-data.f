      COMMON /T/ K(3),X
      WRITE(6,901) K,X
  901 FORMAT(1X,3I2,F4.1)
      END
      BLOCK DATA
      COMMON /T/ K(3),X
      DATA K/1,2,3/,X/4.5/
      END
C>  1 2 3 4.5
