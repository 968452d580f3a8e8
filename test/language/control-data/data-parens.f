C     DATA in the form of CDC 3600/6000 FORTRAN and the BESM-6.
      PROGRAM OLDDAT
      DIMENSION A(3),B(2)
      DATA (A=1.,2.,3.),(N=7)
      DATA ((B(I),I=1,2)=4.,5.)
      PRINT 1,A,B,N
    1 FORMAT(1X,5F4.1,I3)
      END
C>  1.0 2.0 3.0 4.0 5.0  7
C@ cdc
C? gfortran lacks CDC FORTRAN.
