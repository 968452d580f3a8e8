      WRITE(6,901) SQRTF(16.),SINF(0.),COSF(0.),EXPF(0.),LOGF(1.),ABSF(-
     12.),INTF(2.7),MODF(7.,4.)
  901 FORMAT(1X,8F5.1)
      END
C>   4.0  0.0  1.0  1.0  0.0  2.0  2.0  3.0
C? gfortran lacks FORTRAN II.
