      IF (I.EO.1) STOP
      END
C! 1:12 error: the operator .EO. has no meaning here
