      READ(5,'(I2)',IOSTAT=I) N
      READ(5,'(I2)',IOSTAT=J) N
      OPEN(1,FILE='none',STATUS='OLD',IOSTAT=K)
      WRITE(6,901) I,J,K
  901 FORMAT(1X,3I3)
      END
C<XX
C>   2 -1  1
C? The standard fixes only the signs.
