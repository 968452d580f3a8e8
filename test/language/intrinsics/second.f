C     The tests stop the clock.
      T=5.0
      CALL SECOND(T)
      WRITE(6,901) T,SECOND(U)
  901 FORMAT(1X,2F4.1)
      END
C>  0.0 0.0
C? gfortran's clock runs.
