      I=4294967297
      WRITE(6,901) I
  901 FORMAT(1X,I2)
      END
C! 1:9 warning: 4294967297 is too large for the 32-bit word...--machine
C= machine ibm360
C>  1
