      CALL SETUP(3)
      CALL AGAIN
      END
      SUBROUTINE SETUP(N)
      DIMENSION K(N)
      CHARACTER*2 T(N)
      K(2)=5
      T(2)='AB'
      SAVE
      ENTRY AGAIN
      PRINT '(3I2,4A)', K, T, '|'
      END
C? the standard leaves all this undefined
C> 0 5 0  AB  |
C> 0 0 0      |
