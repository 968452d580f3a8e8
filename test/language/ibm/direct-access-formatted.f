      DEFINE FILE 8(10,80,E,N),9(5,4,L,M)
      LUN=8
      WRITE(LUN'2,10) 5,6
   10 FORMAT(I3)
      K=N
      FIND(8'3)
      IF (K.GT.0) READ(8'N,10) I
      WRITE(6,901) K,I,M
  901 FORMAT(1X,3I2)
      END
C>  4 6 0
C? gfortran lacks DEFINE FILE.
