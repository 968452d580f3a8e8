      DIMENSION K(8)
      BUFFER IN (5,0) (K(1),K(8))
      IF(UNIT,5) 9,1,9,9
    1 N=LENGTH(5)
      BUFFER IN (5,0) (K(1),K(8))
      IF(UNIT(5)) 9,2,9
    2 PRINT 3,N,K(2)
    3 FORMAT(I2,1X,A10)
    9 STOP
      END
C> 2 KLM
C<ABCDEFGHIJKLM
C? gfortran is not this machine.
