      DIMENSION A(3)
      I=4
      A(I)=A(I)+A(I+1)
      END
C! 3:7 error: A(4) is outside the storage of A
