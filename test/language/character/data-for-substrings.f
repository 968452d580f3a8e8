      CHARACTER A*4
      DATA A(1:2),A(3:4)/'AB','C'/
      WRITE(6,901) A
  901 FORMAT(1X,A,1H.)
      END
C> ABC .
