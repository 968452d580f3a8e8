      READ(5,10) I,J,K,L
   10 FORMAT(I3,I4,I3,I2)
      WRITE(6,901) I,J,K,L
  901 FORMAT(1X,4I5)
      END
C<123 -45 +6
C>   123  -45    6    0
