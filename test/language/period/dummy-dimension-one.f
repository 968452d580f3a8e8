      DIMENSION K(5)
      DATA K(1),K(2),K(3),K(4),K(5)/1,2,4,8,16/
      N=ITOTAL(K(2),4)
      WRITE(6,10) N
   10 FORMAT(1X,I3)
      STOP
      END
      FUNCTION ITOTAL(L,N)
      DIMENSION L(1)
      ITOTAL=0
      DO 10 I=1,N
   10 ITOTAL=ITOTAL+L(I)
      RETURN
      END
C>  30
