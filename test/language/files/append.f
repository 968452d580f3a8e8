      OPEN(1,FILE='t.txt',ACCESS='APPEND')
      WRITE(1,'(A)') 'TWO'
      END
C+ t.txt:ONE
C- t.txt:ONE
C- t.txt:TWO
