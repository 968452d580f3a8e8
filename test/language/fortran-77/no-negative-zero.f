      SAVE
      WRITE(6,901) -0.001
  901 FORMAT(1X,F6.2)
      END
C>   0.00
