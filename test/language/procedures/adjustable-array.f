      DIMENSION K(2,3)
      DATA K/1,2,3,4,5,6/
      CALL ROW(K,2,3)
      CALL ROW(K,3,2)
      END
      SUBROUTINE ROW(K,M,N)
      DIMENSION K(M,N)
      WRITE(6,901) (K(2,J),J=1,N)
  901 FORMAT(1X,3I2)
      END
C>  2 4 6
C>  2 5
