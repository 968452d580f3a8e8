      DIMENSION K(2)
      COMMON K,L
      DATA K(2)/'ABCDEFGH'/
      WRITE(6,901) K(2),L
  901 FORMAT(1X,A4,I2)
      END
C! 3:17 warning: this text is longer than its variables hold
C= machine ibm360
C> ABCD 0
