      WRITE(6,10)
   10 FORMAT(' LEFT
     1RIGHT')
      END
C> LEFT                                                     RIGHT
