C     Before ENCODE, a tape was the way to turn a number into text.
      WRITE(4,10) 1967
   10 FORMAT(I4)
      REWIND 4
      READ(4,20) I,J
   20 FORMAT(2A2)
      WRITE(6,901) J,I
  901 FORMAT(1X,A2,1X,A2)
      END
C> 67 19
