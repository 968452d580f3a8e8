      COMPLEX A
      A=(1.0,2.0)
      WRITE(6,901) A.EQ.(1.0,2.0),A.EQ.(1.0,3.0),A.NE.1.0
  901 FORMAT(1X,3L2)
      END
C>  T F T
