      PROGRAM DEMO(OUTPUT,TAPE6=OUTPUT)
      M=N=0
      DO 20 I=1,3
      IF (I-2.0) 10,20
   10 N=10*N+I
   20 CONTINUE
      WRITE(6,901) N
  901 FORMAT(1X,I3)
      END
C>  13
C? gfortran lacks the IF with two labels.
