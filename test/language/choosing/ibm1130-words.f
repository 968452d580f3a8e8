      DIMENSION K(2)
      DATA T/'WXYZ'/
      READ(2,1) K,N
      N=N*N
      WRITE(3,2) K,T,N,K(1)
    1 FORMAT(2A2,I4)
    2 FORMAT(1X,2A2,A4,2I7)
      END
C> ABCDWXYZ -25536 -15934
C<ABCD 200
C= machine ibm1130
C? gfortran is not this machine.
