      DIMENSION K(9),L(2)
      DATA K/1,2,3,4,5,6,7,8,9/,L/3,4/
      I=2
      X=2.7
      WRITE(6,901) K(2*I+1),K(L(I)),K(I*I*I),K(MAX0(I,7)),K(X)
  901 FORMAT(1X,5I2)
      END
C>  5 4 8 7 2
C! 5:61 warning: the subscript X is not an INTEGER
