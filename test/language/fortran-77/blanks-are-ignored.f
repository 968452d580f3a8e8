      SAVE
      READ(5,'(I3,BZ,I3,BN,I3)') I,J,K
      WRITE(6,901) I,J,K
  901 FORMAT(1X,3I4)
      END
C<1  2  3 4
C>    1 200  34
