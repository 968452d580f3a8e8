      WRITE(6,10) 1.5,2
   10 F O R M A T ( 1 X , F 1 0 . 2 , 2 H A , I 2 )
      END
C>       1.50 A 2
