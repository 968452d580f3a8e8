      OPEN(1,FILE='t.txt',STATUS='NEW')
      WRITE(1,'(I3)') 12
      CLOSE(1)
      OPEN(UNIT=2,FILE='t.txt',STATUS='OLD')
      READ(2,*) I
      WRITE(6,901) I
  901 FORMAT(1X,I3)
      END
C- t.txt: 12
C>  12
