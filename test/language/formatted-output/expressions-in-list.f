      I=2
      WRITE(6,901) I+1,(I+1)*2,-I,SQRT(4.0)
  901 FORMAT(1X,3I3,F4.1)
      END
C>   3  6 -2 2.0
