      DIMENSION K(4)
      NAMELIST /IN/ X,K,N
      DATA N/9/
      READ(5,IN)
      WRITE(6,901) X,K,N
  901 FORMAT(1X,F4.1,5I2)
      END
C< &IN K=1,2*5, X=2.5,
C<  K(4)=7 &END
C>  2.5 1 5 5 7 9
