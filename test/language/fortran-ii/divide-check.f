      X=1.0/Y
   10 IF DIVIDE CHECK 20,30
   20 N=N+1
      GO TO 10
   30 I=1/J
      CALL DVCHK(K)
      WRITE(6,901) N,K,X
  901 FORMAT(1X,2I2,F4.1)
      END
C>  1 1 0.0
C? gfortran lacks FORTRAN II.
C! 1:13 warning: Y is never given a value
C! 5:11 warning: J is never given a value
