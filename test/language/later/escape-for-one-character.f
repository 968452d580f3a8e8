      CHARACTER E,P*4
      DATA E/'\033'/,P/'\033'/
      WRITE(6,'(I3,1X,A)') ICHAR(E),P
      END
C> 27 \033
C! 2:14 note: ...is read as an escape
C? gfortran needs an option for it.
