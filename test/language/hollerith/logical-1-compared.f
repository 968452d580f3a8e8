      LOGICAL*1 A,B,C
      DATA A,B,C/1HX,1HY,1HX/
      WRITE(6,901) A.EQ.B,A.EQ.C,B.EQ.1HY
  901 FORMAT(1X,3L2)
      END
C>  F T T
C? gfortran refuses to compare LOGICAL values.
