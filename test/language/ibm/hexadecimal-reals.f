C     1, -0.5, 16**-5 and 16**-13.
      REAL*8 D
      DATA A,B,C,D/Z41100000,ZC0800000,Z3C100000,Z3410000000000000/
      WRITE(6,901) A,B,C,D
  901 FORMAT(1X,2F5.1,2E12.4)
      END
C>   1.0 -0.5  0.9537E-06  0.2220E-15
C? gfortran lacks the IBM 360's floating point.
