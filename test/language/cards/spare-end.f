      WRITE(6,901)
  901 FORMAT(1X,2HOK)
      END
      END
C> OK
C? gfortran takes the second END for another main program.
