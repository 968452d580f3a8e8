      REAL*8 D1,E2
      INTEGER*2 H,L
      INTEGER*4 R
      D1=1.5
      E2=2.5
      H=3
      L=4
      R=5
      WRITE(6,901) D1,E2,H,L,R
  901 FORMAT(1X,2F4.1,3I2)
      END
C>  1.5 2.5 3 4 5
