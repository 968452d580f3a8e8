      LOGICAL*1 B(2)
      DATA B(2)/7/
      N=200
      B(1)=N
      I=B(1)
      WRITE(6,901) I,B(1)+B(2),B(1).GT.B(2)
  901 FORMAT(1X,2I4,L2)
      END
C>  200 207 T
C? gfortran refuses arithmetic on LOGICAL values.
