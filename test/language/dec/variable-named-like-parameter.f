      N=1
      PARAMETERS=2.5
      WRITE(6,901) PARAMETERS
  901 FORMAT(1X,F4.1)
      END
C>  2.5
C? gfortran takes it for a PARAMETER statement.
