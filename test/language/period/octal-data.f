      DATA MASK/O77/
      WRITE(6,10) MASK
   10 FORMAT(1X,I3)
      STOP
      END
C>  63
C? gfortran lacks this form of constant.
