C     The zero is printed where it fits.
      WRITE(6,901) 0.5,0.5,-0.5,-0.5,0.0
  901 FORMAT(1X,F4.2,1X,F3.2,1X,F5.2,1X,F4.2,1X,F2.0)
      END
C> 0.50 .50 -0.50 -.50 0.
