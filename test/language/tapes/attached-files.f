      READ(1,10) I
      WRITE(3,10) 2*I
   10 FORMAT(I3)
      END
C= unit 1 in.txt
C= unit 3 out.txt
C+ in.txt: 21
C- out.txt: 42
