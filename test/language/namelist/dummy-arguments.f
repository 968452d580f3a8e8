      DIMENSION K(2)
      CALL GET(X,K)
      WRITE(6,901) X,K
  901 FORMAT(1X,F4.1,2I2)
      END
      SUBROUTINE GET(Y,L)
      DIMENSION L(2)
      NAMELIST /IN/ Y,L
      READ(5,IN)
      END
C< &IN Y=1.5, L=2,3 &END
C>  1.5 2 3
