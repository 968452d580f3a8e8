C     The tests stop the clock.
      DIMENSION T(2)
      DATA T/5.0,6.0/
      E=ETIME(T)
      WRITE(6,901) SECOND(),E,T
  901 FORMAT(1X,4F4.1)
      END
C>  0.0 0.0 0.0 0.0
C? gfortran's clock runs.
