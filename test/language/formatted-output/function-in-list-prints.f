      WRITE(6,901) 1,NOISY(2)
  901 FORMAT(1X,2I2)
      END
      FUNCTION NOISY(N)
      WRITE(6,902)
  902 FORMAT(1X,5HINNER)
      NOISY=N
      END
C> INNER
C>  1 2
C? gfortran refuses output within output.
