      READ(2,END=10) I
   10 WRITE(6,901)
  901 FORMAT(1X,3HEND)
      END
C! 1:7 warning: unit 2 is read, and nothing has been written on it...--unit 2=FILE
C> END
