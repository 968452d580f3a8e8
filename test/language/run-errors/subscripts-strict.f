      DIMENSION A(2,3)
      I=3
      A(I,1)=0.
      END
C! 3:7 error: subscript 1 of A is 3, outside its declared bounds of 1 to 2
C= subscripts strict
