      OPEN(1,FILE='DISK$USER:[ME]IN.DAT',STATUS='OLD')
      READ(1,*) I
      WRITE(6,901) I
  901 FORMAT(1X,I2)
      END
C= unit 1 here.txt
C+ here.txt:5
C>  5
C? gfortran has no option to attach a file.
