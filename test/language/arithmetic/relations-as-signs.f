      I=2
      WRITE(6,901) I<3,I<=1,I==2,I/=2,I>1,I>=3
  901 FORMAT(1X,6L2)
      END
C>  T F T F T F
