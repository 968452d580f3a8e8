! A WHOLE CARD
      N=1 ! IT'S THE FIRST
     1 +2 ! AND (THE SECOND
      WRITE(6,901) N
  901 FORMAT(1X,I2,1H!,'!')
      END
C>  3!!
