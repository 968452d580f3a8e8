C     A BARE SAVE IN A RECURSIVE ROUTINE. RIGHT VALUES: GFORTRAN.
      CALL R(3)
      END
      RECURSIVE SUBROUTINE R(N)
      SAVE
      K=K+1
      IF(N.GT.1) CALL R(N-1)
      PRINT *,K
      END
C>           3
C>           3
C>           3
