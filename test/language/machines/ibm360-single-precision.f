      X=16777216.0
      Y=X+1.0
      Z=0.1
      WRITE(6,901) Y,Z
  901 FORMAT(1X,F11.1,F13.10)
      END
C= machine ibm360
C>  16777216.0 0.1000000015
