      CHARACTER*3 WRAP,C*1
      WRAP(C)='('//C//')'
      WRITE(6,901) WRAP('X')//WRAP('YZ')
  901 FORMAT(1X,A)
      END
C> (X)(Y)
