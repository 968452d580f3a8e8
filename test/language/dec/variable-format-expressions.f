      DO 10 N=1,2
   10 WRITE(6,20) (I,I=1,N),2.5
   20 FORMAT(1X,<N>I<2*N>,2H<'' X',F<N+4>.<N>)
      END
C>  1<' X  2.5
C>    1   2<' X  2.50
C? gfortran lacks expressions in a format.
