C     EBCDIC's 0 and a blank are -4032 in a halfword.
      INTEGER*2 K
      READ(5,1) K
      N=(K+4032)/256
      WRITE(6,2) N
    1 FORMAT(A1)
    2 FORMAT(1X,I2)
      END
C>  7
C<7
C@ ibm360
C? gfortran is not this machine.
