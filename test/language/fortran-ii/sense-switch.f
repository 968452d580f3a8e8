      DO 20 I=1,6
      IF (SENSE SWITCH I) 10,20
   10 N=10*N+I
   20 CONTINUE
      WRITE(6,901) N
  901 FORMAT(1X,I3)
      END
C= switches 2 5
C>  25
C? gfortran lacks FORTRAN II.
