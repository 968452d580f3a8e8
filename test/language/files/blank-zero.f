      OPEN(1,FILE='t.txt',BLANK='ZERO')
      READ(1,'(I3)') I
      WRITE(6,901) I
  901 FORMAT(1X,I4)
      END
C+ t.txt:1 2
C>  102
