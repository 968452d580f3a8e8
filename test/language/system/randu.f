      CALL ERRSET(208,256,-1,1)
      IX=1
      DO 2 I=1,3
      CALL RANDU(IX,IY,X)
    2 IX=IY
      WRITE(6,1) IY,X
    1 FORMAT(1X,I8,F9.6)
      END
C>  1769499 0.000824
C? gfortran lacks RANDU.
