      CHARACTER*4 C
      INTEGER*2 H(2)
      WRITE(1) 1.5,-65535,8HCULHAM67
      REWIND 1
      READ(1) K,H,C
      PRINT *,K,H,C
      END
C>  1069547520      1     -1 CULH
