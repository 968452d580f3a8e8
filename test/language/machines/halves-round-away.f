      WRITE(6,901) 0.25,0.75,-0.25,2.5,0.125
  901 FORMAT(1X,3F5.1,F4.0,E9.2)
      END
C>   0.3  0.8 -0.3  3. 0.13E+00
C? gfortran rounds an exact half to the even digit.
