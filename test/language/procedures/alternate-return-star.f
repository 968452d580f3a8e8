      DO 30 I=1,3
      CALL PICK(*10,I,*20)
      N=N+1
      GO TO 30
   10 N=N+10
      GO TO 30
   20 N=N+100
   30 CONTINUE
      WRITE(6,901) N
  901 FORMAT(1X,I4)
      END
      SUBROUTINE PICK(*,I,*)
      RETURN I
      END
C>  111
