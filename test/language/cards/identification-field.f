C     Cards marked in columns 73-80 earn no warning, however full they
C     are.
      N=                                                               1MAIN  1
      M=                                                               2MAIN  2
      WRITE(6,10)                                                    N,MMAIN  3
   10 FORMAT(1X,                                                    2I2) X 4
      END                                                               X 5
C>  1 2
