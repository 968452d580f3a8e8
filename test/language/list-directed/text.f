      PRINT *, 'A','B',1,'C',2.5
      PRINT *
      WRITE(*,*) 'END'
      END
C> AB           1 C   2.50000000
C>
C> END
