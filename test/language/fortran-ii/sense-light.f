C     Testing a light turns it off.
      SENSE LIGHT 2
   10 IF (SENSE LIGHT 2) 20,30
   20 N=N+1
      GO TO 10
   30 SENSE LIGHT 1
      SENSE LIGHT 0
      IF (SENSE LIGHT 1) 20,40
   40 WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
C>  1
C? gfortran lacks FORTRAN II.
