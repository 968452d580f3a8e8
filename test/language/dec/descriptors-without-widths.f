      WRITE(6,901) 12,1.5
  901 FORMAT(1X,I,F)
      END
C>           12      1.5000000
