      LOGICAL A,B
      OPEN(1,FILE='t.txt')
      WRITE(1,*) 1
      INQUIRE(FILE='t.txt',EXIST=A)
      CLOSE(1,STATUS='DELETE')
      INQUIRE(FILE='t.txt',EXIST=B)
      WRITE(6,901) A,B
  901 FORMAT(1X,2L2)
      END
C>  T F
