      OPEN(UNIT=1,NAME='IN.DAT',TYPE='OLD',READONLY,RECORDTYPE='VARIABLE
     1')
      READ(1,*) I
      WRITE(6,901) I
  901 FORMAT(1X,I3)
      END
C+ IN.DAT:12
C>  12
C? gfortran lacks these specifiers.
