C     A jump from the outer loop alone ends that loop's turn.
      DO 10 I=1,3
      IF (I.EQ.2) GO TO 10
      DO 10 J=1,2
      N=N+I
   10 CONTINUE
      WRITE(6,901) N
  901 FORMAT(1X,I3)
      END
C>   8
C? The standards forbid the jump, and gfortran enters the inner loop.
