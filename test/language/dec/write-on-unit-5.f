      WRITE(5,10)
   10 FORMAT(4H TTY)
      END
C> TTY
C? gfortran only reads unit 5.
