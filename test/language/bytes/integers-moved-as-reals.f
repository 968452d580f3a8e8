C     These integers are signalling NaNs and tiny numbers as REALs.
      DIMENSION A(3),K(3),B(3),L(3)
      EQUIVALENCE (A,K),(B,L)
      DATA K/-5000000,2139095041,7/
      DO 2 I=1,3
      T=A(I)
    2 B(I)=T
      WRITE(6,1) L
    1 FORMAT(1X,3I11)
      END
C>    -5000000 2139095041          7
C= machine unix
