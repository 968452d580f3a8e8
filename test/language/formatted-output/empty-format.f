      WRITE(6,10)
   10 FORMAT()
      WRITE(6,901)
  901 FORMAT(1X,1HX)
      END
C>
C> X
