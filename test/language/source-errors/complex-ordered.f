      COMPLEX Z
      IF (Z.GT.Z) STOP
      END
C! 2:12 error: .GT. cannot compare COMPLEX values
