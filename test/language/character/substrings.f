      CHARACTER*6 A
      A='ABCDEF'
      I=3
      WRITE(6,901) A(2:4),A(:I),A(I+2:),A(:)
  901 FORMAT(1X,4(A,1X))
      END
C> BCD ABC EF ABCDEF
