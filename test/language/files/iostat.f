      READ(5,'(I2)',IOSTAT=I) N
      READ(5,'(I2)',IOSTAT=J) N
      READ(5,'(I2)',IOSTAT=K) N
      WRITE(6,901) I.EQ.0,J.GT.0,K.LT.0
  901 FORMAT(1X,3L2)
      END
C< 1
C<XX
C>  T T T
