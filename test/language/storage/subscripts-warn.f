      DIMENSION K(2)
      DO 10 I=1,4
   10 K(I)=I
      WRITE(6,901) K
  901 FORMAT(1X,2I2)
      END
C! 3:7 warning: K(3) is outside the storage of K
C= subscripts warn
C>  1 2
C? gfortran stores beyond the array.
