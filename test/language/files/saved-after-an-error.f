      OPEN(1,FILE='t.txt')
      WRITE(1,'(A)') 'SO FAR'
      I=1/J
      END
C! 3:11 warning: J is never given a value
C! 3:10 error: integer division by zero
C- t.txt:SO FAR
