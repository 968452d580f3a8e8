C     A word holds a value, not the bits of a floating-point number.
      EQUIVALENCE (X,K)
      X=3.0
      WRITE(6,901) K
  901 FORMAT(1X,I2)
      END
C>  3
C? gfortran shows the bits.
C= machine kdf9
C! 2:22 warning: on the kdf9, reading X through the INTEGER K gives its value and not its bits
