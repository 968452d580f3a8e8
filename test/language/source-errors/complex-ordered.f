      COMPLEX Z
      IF (Z.GT.Z) STOP
      END
C! 2:11 warning: Z is never given a value
C! 2:12 error: .GT. cannot compare COMPLEX values
