      K=5HGhost
      WRITE(6,901) K
  901 FORMAT(1X,A5,6H Ghost)
      END
C> GHOST Ghost
C? gfortran has small letters in its words.
