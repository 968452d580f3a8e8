C     The values are pi/6 and pi/3.
      WRITE(6,901) ARSIN(0.5),ARCOS(0.5),DARSIN(0.5D0),DARCOS(0.5D0),HFI
     1X(2.5)
  901 FORMAT(1X,4F9.5,I2)
      END
C>   0.52360  1.04720  0.52360  1.04720 2
C? gfortran lacks these names.
