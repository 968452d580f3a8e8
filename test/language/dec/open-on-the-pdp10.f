      OPEN(UNIT=1,DEVICE='DSK',ACCESS='SEQIN',MODE='ASCII',FILE='IN.DAT'
     1)
      READ(1,10) I
   10 FORMAT(I3)
      WRITE(6,10) I
      END
C+ IN.DAT: 12
C> 12
C? gfortran lacks these specifiers.
