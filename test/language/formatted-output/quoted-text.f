      WRITE(6,10)
   10 FORMAT(' DON''T ',"SAY ""NO""",' (A,B)/')
      END
C> DON'T SAY "NO" (A,B)/
