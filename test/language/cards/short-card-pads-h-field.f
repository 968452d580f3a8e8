C     The H field runs on through the blanks that the short card lacks.
      WRITE(6,10)
   10 FORMAT(58H LEFT
     1END)
      END
C> LEFT                                                   EN
