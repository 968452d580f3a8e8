I     DIMENSION Z(2)
I     Z(2)=SQRTF((-3.,4.))
I     W=Z(2)*SQUARE(Z(2))
I     Y=W*(0.,-1.)
      PRINT 1,Z(2),Z(4),W,Y
    1 FORMAT(1H ,4F6.1)
      END
      FUNCTION SQUARE(Z)
I     SQUARE=Z*Z
      RETURN
      END
C>    1.0   2.0 -11.0  -2.0
C? gfortran is not this machine.
C! 5:22 warning: this subscript of Z is 4
