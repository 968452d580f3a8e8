      PARAMETER N=3, HALF=0.5, SIZE=N*2
      DIMENSION K(SIZE)
      K(SIZE)=N
      WRITE(6,901) K(6),SIZE/4,HALF
  901 FORMAT(1X,2I2,F4.1)
      END
C>  3 1 0.5
C? gfortran types these names by their first letters.
