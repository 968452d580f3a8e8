      CHARACTER D*9,T*8,F*24,C*8,H*10
      INTEGER K(3),L(3)
      CALL DATE(D)
      CALL TIME(T)
      CALL FDATE(F)
      CALL DATE_AND_TIME(C,H)
      CALL IDATE(K)
      CALL ITIME(L)
      WRITE(6,'(5(1X,A)/6I5,F8.0)') D,T,F,C,H,K,L,SECNDS(200.)
      END
C> 01-DEC-67 09:30:00 Fri Dec  1 09:30:00 1967 19671201 093000.000
C>    1   12 1967    9   30    0  34000.
C? gfortran's clock cannot be stopped.
