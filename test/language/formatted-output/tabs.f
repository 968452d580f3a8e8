      WRITE(6,10) 1,2,3
   10 FORMAT(T10,I1,T2,I1,T5,I1)
      END
C> 2  3    1
