      OPEN(1,FILE='t.txt',STATUS='NEW')
      WRITE(1,'(A)') 'NEW'
      END
C+ t.txt:OLD
C- t.txt:NEW
C? gfortran refuses a file that exists.
