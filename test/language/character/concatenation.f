      CHARACTER A*3,B*8
      A='AB'
      B=A//'C'//A(2:2)
      WRITE(6,901) B,LEN(A//B)
  901 FORMAT(1X,A,1H.,I2)
      END
C> AB CB   .11
