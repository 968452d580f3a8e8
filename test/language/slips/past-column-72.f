      N=                                                              12+345
      WRITE(6,901) N
  901 FORMAT(1X,I3)
      END
C! 1:73 warning: this statement runs past column 72...--columns 132
C>  12
