      OPEN(1,FILE='t.txt',FORM='PRINT')
      WRITE(1,'(A)') '1ONE'
      END
C- t.txt:1ONE
C? gfortran lacks this form.
