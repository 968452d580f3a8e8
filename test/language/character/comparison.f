      CHARACTER*4 A
      A='AB'
      WRITE(6,901) A.EQ.'AB',A.LT.'ABC',A.GT.'AA',LGE(A,'B'),LLT('1','A'
     1),LLE(A,A)
  901 FORMAT(1X,6L2)
      END
C>  T T T F T T
