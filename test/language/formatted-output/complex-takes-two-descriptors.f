      COMPLEX Z
      Z=(1.5,-2.5)
      WRITE(6,901) Z
  901 FORMAT(1X,F4.1,2H +,E10.2,1HI)
      END
C>  1.5 + -0.25E+01I
