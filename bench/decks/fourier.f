C     COMPLEX ARITHMETIC. FAST FOURIER TRANSFORMS, FORWARD AND BACK.
      COMPLEX Z(4096), TOTAL
      N=4096
      DO 10 I=1,N
   10 Z(I)=CMPLX(COS(0.1*FLOAT(I)),1.0/FLOAT(I))
      TOTAL=(0.0,0.0)
      DO 30 K=1,4500
      CALL FFT(Z,N,1.0)
      TOTAL=TOTAL+Z(7)/CONJG(Z(9))
      CALL FFT(Z,N,-1.0)
      DO 20 I=1,N
   20 Z(I)=Z(I)/FLOAT(N)
   30 CONTINUE
      WRITE(6,40) TOTAL,Z(5)
   40 FORMAT(1X,4E16.7)
      STOP
      END
      SUBROUTINE FFT(Z,N,SENSE)
      COMPLEX Z(N), T, W, TURN
      J=1
      DO 30 I=1,N
      IF (I.GE.J) GO TO 10
      T=Z(J)
      Z(J)=Z(I)
      Z(I)=T
   10 M=N/2
   20 IF (J.LE.M .OR. M.LT.1) GO TO 30
      J=J-M
      M=M/2
      GO TO 20
   30 J=J+M
      L=1
   40 ISTEP=2*L
      TURN=CEXP(CMPLX(0.0,SENSE*3.141592653589793/FLOAT(L)))
      W=(1.0,0.0)
      DO 60 M=1,L
      DO 50 I=M,N,ISTEP
      T=W*Z(I+L)
      Z(I+L)=Z(I)-T
   50 Z(I)=Z(I)+T
   60 W=W*TURN
      L=ISTEP
      IF (L.LT.N) GO TO 40
      RETURN
      END
