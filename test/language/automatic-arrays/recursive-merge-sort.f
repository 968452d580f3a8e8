      DIMENSION K(11)
      DATA K/7,-3,19,0,7,42,-11,5,3,1,-4/
      CALL SORT(K,11)
      PRINT '(11I4)', K
      END
      RECURSIVE SUBROUTINE SORT(K,N)
      DIMENSION K(N), LOW(N/2+1), KHIGH(N-N/2+1)
      CHARACTER*2 TAG(N)
      IF (N.LT.2) RETURN
      WRITE (TAG(N),'(I2)') N
      DO 10 I=1,N
      IF (I.LE.N/2) LOW(I)=K(I)
   10 IF (I.GT.N/2) KHIGH(I-N/2)=K(I)
      CALL SORT(LOW,N/2)
      CALL SORT(KHIGH,N-N/2)
      LOW(N/2+1)=9999
      KHIGH(N-N/2+1)=9999
      I=1
      J=1
      DO 20 M=1,N
      K(M)=MIN(LOW(I),KHIGH(J))
      IF (LOW(I).LE.KHIGH(J)) THEN
        I=I+1
      ELSE
        J=J+1
      END IF
   20 CONTINUE
      IF (N.GT.4) PRINT '(A)', TAG(N)
      END
C> 5
C> 6
C>11
C> -11  -4  -3   0   1   3   5   7   7  19  42
