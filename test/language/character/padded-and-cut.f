      CHARACTER A*3,B*6
      A='ABCDE'
      B=A
      WRITE(6,901) A,B
  901 FORMAT(1X,A,1H.,A,1H.)
      END
C> ABC.ABC   .
