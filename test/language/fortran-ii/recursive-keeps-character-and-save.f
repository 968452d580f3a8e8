      CALL DOWN(2)
      END
      RECURSIVE SUBROUTINE DOWN(N)
      CHARACTER C
      SAVE K
      K=N
      C=CHAR(64+N)
      IF (N.GT.1) CALL DOWN(N-1)
      WRITE(6,901) N,K,C
  901 FORMAT(1X,2I2,1X,A)
      END
C>  1 1 A
C>  2 1 A
C? gfortran gives each call its own CHARACTER variables.
