      I=1
      WRITE(6,901) I.EQ.1.A.I.GT.2,I.EQ.1.O.I.GT.2,.N.I.EQ.1
  901 FORMAT(1X,3L2)
      END
C>  F T F
C? gfortran lacks the short forms.
