      COMMON /A/ I /B/ J // K
      COMMON /A/ L, /B/ M
      CALL FILL
      WRITE(6,901) I,L,J,M,K
  901 FORMAT(1X,5I2)
      END
      SUBROUTINE FILL
      COMMON N /A/ IA(2) /B/ IB(2)
      IA(1)=1
      IA(2)=2
      IB(1)=3
      IB(2)=4
      N=5
      END
C>  1 2 3 4 5
