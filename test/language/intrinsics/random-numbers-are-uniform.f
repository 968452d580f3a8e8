C     A mean of 1/2 and a mean square of 1/3, under each name.
      DO 10 I=1,10000
      X=RANF(0)
      Y=RAN(I)
      Z=RAND(0)
      IF (AMIN1(X,Y,Z).LE.0.0 .OR. AMAX1(X,Y,Z).GE.1.0) STOP
      S=S+X+Y+Z
   10 Q=Q+X*X+Y*Y+Z*Z
      WRITE(6,901) S/30000.,Q/30000.
  901 FORMAT(1X,2F5.2)
      END
C>  0.50 0.33
C? gfortran lacks RANF.
