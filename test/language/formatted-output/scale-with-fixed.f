C     The factor holds until it is changed, and it multiplies what F
C     prints.
      WRITE(6,901) 1.5,1.5,150.0,1.5
  901 FORMAT(1X,1PE10.2,F8.2,-2PF8.2,0PF8.2)
      END
C>   1.50E+00   15.00    1.50    1.50
