      PROGRAM DEMO(OUTPUT,TAPE2=OUTPUT)
      WRITE(2,10)
   10 FORMAT(4HKEPT)
      END
C= unit 2 out.txt
C- out.txt:KEPT
C? gfortran lacks the file list.
