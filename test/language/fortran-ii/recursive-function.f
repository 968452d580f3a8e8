      WRITE(6,901) NFIB(12)
  901 FORMAT(1X,I4)
      END
      RECURSIVE FUNCTION NFIB(N)
      NFIB=N
      IF (N.GT.1) NFIB=NFIB(N-1)+NFIB(N-2)
      END
C>  144
C? gfortran needs a RESULT clause.
