      DIMENSION D(2)
      CALL DATE(D)
      CALL TIME(T,S)
      CALL IDATE(M,N,K)
      TYPE 1,D,T,S,M,N,K
    1 FORMAT(1X,4A5,3I3)
      END
C> 01-Dec-67 09:30 00.0 12  1 67
C@ pdp10
C? gfortran is not this machine.
