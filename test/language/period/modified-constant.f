      CALL DOWN(3)
      STOP
      END
      SUBROUTINE DOWN(N)
   10 WRITE(6,20) N
   20 FORMAT(1X,I2)
      N=N-1
      IF (N.GT.0) GO TO 10
      RETURN
      END
C>  3
C>  2
C>  1
C? gfortran keeps constants in memory that cannot be written.
