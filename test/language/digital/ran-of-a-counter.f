C     The argument is there only for show, and must not be changed.
      DO 2 I=1,3
      X=RAN(I)
    2 N=N+I
      WRITE(6,1) N
    1 FORMAT(I2)
      END
C> 6
C? gfortran is not this machine.
