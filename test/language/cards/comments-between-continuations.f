      N=1
C     A COMMENT

*     ANOTHER
     1+2
      WRITE(6,901) N
  901 FORMAT(1X,I2)
      END
C>  3
