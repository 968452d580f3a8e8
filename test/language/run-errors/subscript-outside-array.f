      DIMENSION A(2,3)
      I=4
      A(1,I)=0.
      END
C! 3:7 error: A(1,4) is outside the storage of A...--subscripts warn
