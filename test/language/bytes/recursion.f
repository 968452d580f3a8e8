      INTEGER*2 N
      N=3
      CALL R(N,'X')
      END
      RECURSIVE SUBROUTINE R(N,S)
      INTEGER*2 N,M
      CHARACTER*(*) S
      M=N-1
      IF(M.GT.0) CALL R(M,S//CHAR(48+M))
      PRINT *,N,S
      END
C>      1 X21
C>      2 X2
C>      3 X
