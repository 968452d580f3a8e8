      WRITE(6,901) 42,.TRUE.
  901 FORMAT(1X,G5.1,G3.1)
      END
C>    42  T
