      EXIT
      END
C! 1:7 error: this EXIT is not in a DO | did you mean CALL EXIT?
