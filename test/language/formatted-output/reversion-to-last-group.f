      WRITE(6,10) (I,I=1,9)
   10 FORMAT(5H HEAD,I2/2(2H (,I1),2H ),I1)
      END
C> HEAD 1
C> (2 (3 )4
C> (5 (6 )7
C> (8 (9 )
