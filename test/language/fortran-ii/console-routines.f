      CALL SLITE(3)
      CALL SLITET(3,I)
      CALL SLITET(3,J)
      CALL SSWTCH(1,K)
      CALL SSWTCH(2,L)
      CALL OVERFL(M)
      WRITE(6,901) I,J,K,L,M
  901 FORMAT(1X,5I2)
      END
C= switches 1
C>  1 2 1 2 2
C? gfortran lacks these routines.
