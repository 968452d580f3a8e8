      N=0
      CALL PICK(2,&10,&20)
      N=N+100
   10 N=N+10
   20 N=N+1
      WRITE(6,30) N
   30 FORMAT(1X,I3)
      STOP
      END
      SUBROUTINE PICK(K,*,*)
      IF (K.EQ.2) RETURN 2
      RETURN
      END
C>   1
C? gfortran lacks the ampersand.
