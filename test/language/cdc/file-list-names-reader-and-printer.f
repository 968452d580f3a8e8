      PROGRAM DEMO(INPUT,OUTPUT,TAPE1=INPUT,TAPE2=OUTPUT)
      READ(1,10) I
      READ 10, J
      WRITE(2,10) I+J
   10 FORMAT(I3)
      END
C<  4
C<  5
C>  9
C? gfortran lacks the file list.
