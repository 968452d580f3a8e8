      DIMENSION F(2)
      ENCODE(12,10,F) 3
   10 FORMAT(4H(1X,,I1,3HI2))
      WRITE(6,F) 1,2,3,4
      END
C>  1 2 3
C>  4
C? gfortran lacks ENCODE.
