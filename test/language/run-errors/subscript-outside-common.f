      COMMON /GRID/ A(2),B
      I=4
      X=A(I)
      END
C! 3:9 error: A(4) is outside COMMON /GRID/
C= subscripts block
