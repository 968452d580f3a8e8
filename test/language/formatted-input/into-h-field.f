      READ(5,10) N
      WRITE(6,10) N+1
   10 FORMAT(12H            ,I2)
      END
C< FIRST TRIAL 7
C> FIRST TRIAL 8
C? gfortran lacks reading into an H field.
