      WRITE(6,901) 0.25,0.75,-0.25,2.5,0.125
  901 FORMAT(1X,3F5.1,F4.0,E9.2)
      END
C= machine unix
C>   0.2  0.8 -0.2  2. 0.12E+00
