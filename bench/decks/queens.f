C     INTEGERS AND GO TO. COUNTS THE WAYS TO PLACE 13 QUEENS, THEN THE
C     STEPS OF EUCLID'S ALGORITHM FOR MANY PAIRS.
      DIMENSION KOL(13), KFILE(13), KUP(26), KDOWN(26)
      DATA KFILE,KUP,KDOWN /65*0/
      N=13
      NWAYS=0
      I=1
   10 J=0
   20 J=J+1
      IF (J-N) 30,30,50
   30 L=I-J+N
      IF (KFILE(J)+KUP(I+J)+KDOWN(L)) 20,40,20
   40 IF (I.EQ.N) GO TO 45
      KOL(I)=J
      KFILE(J)=1
      KUP(I+J)=1
      KDOWN(L)=1
      I=I+1
      GO TO 10
   45 NWAYS=NWAYS+1
   50 I=I-1
      IF (I) 70,70,60
   60 J=KOL(I)
      L=I-J+N
      KFILE(J)=0
      KUP(I+J)=0
      KDOWN(L)=0
      GO TO 20
   70 NSTEPS=0
      DO 90 I=1,4000
      DO 90 J=1,4000
      K=I
      L=J
   80 M=MOD(K,L)
      NSTEPS=NSTEPS+1
      K=L
      L=M
      IF (M) 80,90,80
   90 CONTINUE
      WRITE(6,100) NWAYS,NSTEPS
  100 FORMAT(1X,2I12)
      STOP
      END
