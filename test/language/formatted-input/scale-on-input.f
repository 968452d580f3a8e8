C     The factor applies only to a number without an exponent.
      READ(5,10) A,B,C
   10 FORMAT(2P2F6.1,-1PF6.1)
      WRITE(6,901) A,B,C
  901 FORMAT(1X,3F8.3)
      END
C< 150.0 1.5E0   1.5
C>    1.500   1.500  15.000
