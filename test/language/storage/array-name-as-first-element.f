      DIMENSION K(2)
      K=5
      N=K+1
      WRITE(6,901) K,N
  901 FORMAT(1X,3I2)
      END
C! 2:7 warning: K is an array, and only its first element is set
C>  5 0 6
C? Fortran 90 gives the name to the whole array.
